/* A better start than the slacks. The slack of an equation has to leave the basis, at the price
 * of a pivot; many can be replaced beforehand by columns that keep the basis triangular. */
#ifndef PIVOTLAB_SOLVER_CRASH_H
#define PIVOTLAB_SOLVER_CRASH_H

#include "solver/basis.h"
#include "solver/scaled.h"

/* Needs the basis of slacks. */
void crash_basis(Basis *basis, const Scaled *scaled);

#endif
