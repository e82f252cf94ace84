/* The model in doubles. Rows, columns, costs and bounds are multiplied by powers of two, chosen
 * before anything is rounded, so that numbers beyond the range of a double come near 1. */
#ifndef PIVOTLAB_SOLVER_SCALED_H
#define PIVOTLAB_SOLVER_SCALED_H

#include "solver/model.h"
#include "solver/sparse.h"

typedef struct {
    Sparse columns, rows;
    double *costs;
    double *lower, *upper; /* a bound too far off to work with is infinite */
    double *rhs;
} Scaled;

void scaled_init(Scaled *scaled, const Model *model);
void scaled_clear(Scaled *scaled);

#endif
