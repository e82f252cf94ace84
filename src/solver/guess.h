/* Floating point's guess at the basis that proves a verdict. */
#ifndef PIVOTLAB_SOLVER_GUESS_H
#define PIVOTLAB_SOLVER_GUESS_H

#include "base/progress.h"
#include "solver/basis.h"

/* Moves `basis` on. It may end wrong, even singular. False if `progress` said stop. */
bool guess_basis(Basis *basis, const Model *model, Progress *progress);

#endif
