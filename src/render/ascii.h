/* Stand-ins for terminals and files that have only ASCII. */
#ifndef PIVOTLAB_RENDER_ASCII_H
#define PIVOTLAB_RENDER_ASCII_H

#include "base/text.h"

/* Symbols are spelled out, accents are dropped, and anything else becomes a question mark. */
void ascii_add(Text *out, const char *text);

#endif
