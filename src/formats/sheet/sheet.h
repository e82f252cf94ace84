/* A problem laid out in a spreadsheet and saved as CSV. */
#ifndef PIVOTLAB_FORMATS_SHEET_SHEET_H
#define PIVOTLAB_FORMATS_SHEET_SHEET_H

#include "formats/reader.h"

/* The comma, semicolon or tab that sets a relation apart in a row of numbers; 0 when none does. */
char sheet_delimiter(const Source *source, Extent extent);
/* The extent with a tab after every cell, each unquoted, trimmed and normalised. */
void plain_init_sheet(Plain *plain, const Source *source, Extent extent);
/* Reads such a text. */
bool sheet_read(Reader *reader);

#endif
