/* A run that goes on from a student's own numbers, right or wrong. */
#ifndef PIVOTLAB_PRACTICE_DESK_H
#define PIVOTLAB_PRACTICE_DESK_H

#include "practice/working.h"

typedef struct {
    Run run; /* its tableau holds the numerals, so that the method can advise on them */
    Numerals numerals;
} Desk;

void desk_init(Desk *desk, const Problem *problem, const Settings *settings);
void desk_init_copy(Desk *copy, const Desk *desk);
/* The true tableau of a basis, under the first objective or else under the last. Returns whether
 * the columns are a basis; the desk is initialised either way. */
bool desk_init_true(Desk *desk, const Desk *like, const size_t *basis, size_t count, bool last);
void desk_clear(Desk *desk);

/* Takes the next step that is no pivot: pricing out, or a change of objective. Phase I ends
 * whether it is finished or not. Returns false if there is none. */
bool desk_advance(Desk *desk);
/* Makes the action of `working`, and takes over `result` as what came of it. */
void desk_adopt(Desk *desk, const Working *working, Numerals *result);
/* Puts one lane of the numerals in the run's tableau. */
void desk_load(Desk *desk, Lane lane);

/* Whether the column still counts. Some books keep artificials in phase II, and some drop them. */
bool desk_uses_column(const Desk *desk, size_t column);
/* The top row whose basic variable has an entry in the objective row, or NONE. */
size_t desk_unpriced_row(const Desk *desk);

#endif
