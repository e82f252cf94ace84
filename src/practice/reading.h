/* The likeliest account of how a written tableau came from the one before it. */
#ifndef PIVOTLAB_PRACTICE_READING_H
#define PIVOTLAB_PRACTICE_READING_H

#include "practice/audit.h"
#include "practice/referee.h"

/* What holds for a whole piece of work. */
typedef struct {
    Demands demands;
    bool plain_value; /* see audit_init() */
    bool cycled;      /* a basis has come back, so Bland's rule may take over */
    bool spoilt;      /* there has been a mistake */
} Manner;

typedef struct {
    Desk from; /* after any bookkeeping that was not written down */
    Action action;
    size_t row, column; /* of a pivot */
    bool leaps;         /* it is the true tableau of its basis, but not one step from the last */
    Finding choice;     /* what is wrong with the step itself, or MISTAKE_NONE */
    Audit audit;
} Reading;

/* Returns false, with nothing to clear, if no account fits the shape of the paper. */
bool reading_init(Reading *reading, const Paper *paper, const Desk *desk, Manner manner);
void reading_clear(Reading *reading);

/* Fills a finding, and returns false, if the work may not end at this desk. */
bool desk_allows_stop(Finding *finding, const Desk *desk, const char *const *names);

#endif
