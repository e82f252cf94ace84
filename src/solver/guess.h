/* Floating point's guess at the basis that proves a verdict. */
#ifndef PIVOTLAB_SOLVER_GUESS_H
#define PIVOTLAB_SOLVER_GUESS_H

#include "base/progress.h"
#include "solver/basis.h"
#include "solver/scaled.h"

/* Both move `basis` on, and may leave it wrong, even singular. The first starts from the slacks,
 * and the second from a basis that is near the end. */
void guess_basis(Basis *basis, const Scaled *scaled, Progress *progress);
void guess_again(Basis *basis, const Scaled *scaled, Progress *progress);

#endif
