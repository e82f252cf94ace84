/* A phrase as HTML, with its mathematics in MathML. */
#ifndef PIVOTLAB_RENDER_HTML_TEXT_H
#define PIVOTLAB_RENDER_HTML_TEXT_H

#include "page/phrase.h"

void html_add_phrase(Text *out, const Phrase *phrase);

#endif
