/* The textbook format: what a person would write on paper. The reader's text is normalised. */
#ifndef PIVOTLAB_FORMATS_TEXTBOOK_TEXTBOOK_H
#define PIVOTLAB_FORMATS_TEXTBOOK_TEXTBOOK_H

#include "formats/reader.h"

bool textbook_read(Reader *reader);
/* One comparison over the variables that the problem has, as rows. */
bool textbook_read_row(Reader *reader);

#endif
