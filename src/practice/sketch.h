/* A candidate exercise in machine integers, and a trial run of it. A search tries many thousands,
 * which the real method is too slow for; the real method has the last word on the one chosen. */
#ifndef PIVOTLAB_PRACTICE_SKETCH_H
#define PIVOTLAB_PRACTICE_SKETCH_H

#include "problem/verdict.h"

enum { SKETCH_SIDE = 10, SKETCH_PIVOTS = 40 };

typedef struct {
    int entries[SKETCH_SIDE];
    int divisor; /* of the entries; where it is not 1, the right-hand side is 0 */
    Relation relation;
    int rhs; /* never negative */
} SketchRow;

typedef struct {
    size_t variables, constraints;
    Sense sense;
    bool dual; /* to be solved by the dual method; it is then a minimum with positive costs */
    int costs[SKETCH_SIDE];
    SketchRow rows[SKETCH_SIDE];
} Sketch;

/* What happens under the default settings. */
typedef struct {
    Status status; /* STATUS_STOPPED if the run or its numbers grew too long */
    size_t pivots, phase_one_pivots;
    size_t stalls;     /* pivots that left the objective as it was */
    size_t degenerate; /* tableaux with a 0 on the right; under the dual method, in the costs too */
    size_t ugly;       /* entries whose denominator is past the limit */
    bool cycles;
    bool level_edge, level_ray; /* at the optimum: a column with 0 in the objective row */
    size_t work;                /* about the number of divisions made */
} Trial;

Trial sketch_try(const Sketch *sketch, size_t most_pivots, long most_denominator);
/* How many things no textbook would print: empty or repeated rows and columns, common factors. */
size_t sketch_blemishes(const Sketch *sketch);
/* The same for any order of the rows. */
uint64_t sketch_hash(const Sketch *sketch);
/* Initialises the problem. */
void sketch_to_problem(Problem *problem, const Sketch *sketch);

#endif
