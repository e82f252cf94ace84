/* A table as HTML, in pieces if it is too wide to print. */
#ifndef PIVOTLAB_RENDER_HTML_TABLE_H
#define PIVOTLAB_RENDER_HTML_TABLE_H

#include "page/table.h"

void html_add_table(Text *out, const Table *table, Beat appears);

#endif
