/* Is the optimum the only one? A zero in the objective row does not settle that. */
#ifndef PIVOTLAB_METHOD_OPTIMA_H
#define PIVOTLAB_METHOD_OPTIMA_H

#include "method/run.h"
#include "problem/verdict.h"

/* Sets `optima` and `other` in an optimal verdict whose point is a basic solution. */
void decide_uniqueness(Verdict *verdict, const Problem *problem);
/* The same from the optimal tableau that gave the verdict. Where it can, it pivots on from there,
 * which is quicker and finds a neighbouring corner. */
void decide_uniqueness_at(Verdict *verdict, const Run *run);
/* Whether more constraints and bounds meet at a basic solution than it takes to fix a point.
 * If so, more than one set of duals may prove it optimal. */
bool point_is_degenerate(const Problem *problem, const Vector *point);

#endif
