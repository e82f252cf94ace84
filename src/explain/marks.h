/* Marked work, as pages and as JSON. */
#ifndef PIVOTLAB_EXPLAIN_MARKS_H
#define PIVOTLAB_EXPLAIN_MARKS_H

#include "page/page.h"
#include "practice/marking.h"

/* One student's file. */
typedef struct {
    Source source;
    Grids grids;
    char *error; /* why it could not be read; then there is no marking */
    Marking marking;
} Submission;

/* `answer` is the problem's true verdict. */
void explain_marks(Page *page, const Submission *submission, const Verdict *answer);
void explain_marks_summary(Page *page, const Submission *submissions, size_t count);
/* The whole JSON document. pivotlab(5) lists the keys. */
void record_marks(Text *out, const Submission *submissions, size_t count);

#endif
