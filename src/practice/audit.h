/* A written tableau, cell by cell, against one guess at how it was worked out. */
#ifndef PIVOTLAB_PRACTICE_AUDIT_H
#define PIVOTLAB_PRACTICE_AUDIT_H

#include "practice/alignment.h"

/* How badly a guess fits. A slip that has a name explains a row for little more than one cell. */
enum { COST_LABEL = 3, COST_CELL = 4, COST_NAMED = 5, COST_ZERO_PIVOT = 10 };

typedef struct {
    size_t cost;        /* NONE if the shapes differ */
    size_t unexplained; /* wrong cells that no named slip accounts for */
    size_t rounded;     /* the offset of the first rounded cell, or NONE */
    Findings findings;  /* in the order of the page */
    Numerals settled;   /* what is written, with the exact value beside each rounded one */
    const char **names; /* of the form's columns, as the student calls them; NULL where absent */
} Audit;

/* `working` starts from the desk. With `plain_value`, a negated objective row still shows the
 * objective's own value, as under c_j - z_j. */
void audit_init(Audit *audit, const Paper *paper, const Desk *desk, Working working,
                bool plain_value);
void audit_clear(Audit *audit);

/* The student's name for each column where there is one, otherwise the form's. Free the list. */
const char **names_completed(const char *const *names, const StandardForm *form);

#endif
