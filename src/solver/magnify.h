/* Iterative refinement. A basis can be wrong by less than floating point sees. Measured from its
 * exact point and prices, and magnified, the same problem shows the flaws at full size, and many
 * cheap pivots can do the work of as many exact ones. */
#ifndef PIVOTLAB_SOLVER_MAGNIFY_H
#define PIVOTLAB_SOLVER_MAGNIFY_H

#include "solver/exact_simplex.h"
#include "solver/scaled.h"

/* Rewrites the costs, bounds and right-hand sides. False if the basis is optimal. */
bool magnify_flaws(Scaled *scaled, ExactSimplex *simplex);

#endif
