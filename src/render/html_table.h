/* A table as HTML, in pieces if it is too wide to print. */
#ifndef PIVOTLAB_RENDER_HTML_TABLE_H
#define PIVOTLAB_RENDER_HTML_TABLE_H

#include "page/table.h"

void html_add_table(Text *out, const Table *table);
/* The attribute, if any is needed, by which the page's script hides an element until the beat. */
void html_add_appearance(Text *out, Beat beat);

#endif
