/* Text inside HTML and SVG. */
#ifndef PIVOTLAB_RENDER_XML_TEXT_H
#define PIVOTLAB_RENDER_XML_TEXT_H

#include "base/text.h"

/* Any bytes, made safe between tags and inside a quoted attribute. */
void xml_add_escaped(Text *out, const char *text);

#endif
