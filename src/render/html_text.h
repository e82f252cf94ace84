/* A phrase as HTML, with its mathematics in MathML. */
#ifndef PIVOTLAB_RENDER_HTML_TEXT_H
#define PIVOTLAB_RENDER_HTML_TEXT_H

#include "page/table.h"

/* A start tag. `class` may be NULL. The page's script hides the element until its beat. */
void html_open(Text *out, const char *tag, const char *class, Beat appears);
void html_add_phrase(Text *out, const Phrase *phrase);

#endif
