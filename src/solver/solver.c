#include "solver/solver.h"

#include "problem/proof.h"
#include "solver/answer.h"
#include "solver/refine.h"
#include "solver/repair.h"

static void guess_and_repair(Verdict *verdict, const Problem *problem, Progress *progress) {
    IntegerModel model;
    Basis basis;
    ExactSimplex simplex;
    integer_model_init(&model, problem);
    basis_init(&basis, &model);
    refined_guess(&simplex, &model, &basis, progress);
    verdict->status = repair(&simplex, progress);
    answer_read(verdict, problem, &simplex);
    exact_simplex_clear(&simplex);
    basis_clear(&basis);
    integer_model_clear(&model);
}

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
        guess_and_repair(verdict, problem, progress);
    }
    if (progress_is_stopped(progress)) {
        forget(verdict);
    } else {
        proof_require(problem, verdict);
    }
}
