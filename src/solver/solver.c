#include "solver/solver.h"

#include "problem/proof.h"
#include "solver/final_basis.h"

static void forget(Verdict *verdict) {
    verdict_clear(verdict);
    verdict_init(verdict);
}

void solver_solve(Verdict *verdict, const Problem *problem, Progress *progress) {
    forget(verdict);
    if (variable_with_crossed_bounds(problem) != NONE) {
        verdict->status = STATUS_INFEASIBLE;
        vector_reset(&verdict->farkas, problem->constraints.count);
    } else {
        FinalBasis end;
        final_basis_init(&end, verdict, problem, progress);
        final_basis_clear(&end);
    }
    if (progress_is_stopped(progress)) {
        forget(verdict);
    } else {
        proof_require(problem, verdict);
    }
}
