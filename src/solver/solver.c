#include "solver/solver.h"

#include "problem/proof.h"
#include "solver/answer.h"
#include "solver/guess.h"
#include "solver/magnify.h"
#include "solver/repair.h"

enum { MOST_REFINEMENTS = 8 };

static bool is_stopped(const Progress *progress) {
    return progress && progress->stopped;
}

/* Initialises `simplex` at the best basis that floating point finds, unless it is stopped. */
static bool start_at_guess(ExactSimplex *simplex, const Model *model, Basis *basis,
                           Progress *progress) {
    Scaled scaled;
    scaled_init(&scaled, model);
    guess_basis(basis, &scaled, progress);
    for (size_t round = 0; !is_stopped(progress); round++) {
        exact_simplex_init(simplex, model, basis);
        if (round == MOST_REFINEMENTS || witness_holds(simplex) ||
            !magnify_flaws(&scaled, simplex)) {
            break;
        }
        exact_simplex_clear(simplex);
        guess_again(basis, &scaled, progress);
    }
    scaled_clear(&scaled);
    return !is_stopped(progress);
}

static void guess_and_repair(Verdict *verdict, const Problem *problem, Progress *progress) {
    Model model;
    Basis basis;
    ExactSimplex simplex;
    model_init(&model, problem);
    basis_init(&basis, &model);
    if (start_at_guess(&simplex, &model, &basis, progress)) {
        verdict->status = repair(&simplex, progress);
        answer_read(verdict, problem, &simplex);
        exact_simplex_clear(&simplex);
    }
    basis_clear(&basis);
    model_clear(&model);
}

void solver_solve(Verdict *verdict, const Problem *problem, Progress *progress) {
    verdict_clear(verdict);
    verdict_init(verdict);
    if (variable_with_crossed_bounds(problem) != NONE) {
        verdict->status = STATUS_INFEASIBLE;
        vector_reset(&verdict->farkas, problem->constraints.count);
    } else {
        guess_and_repair(verdict, problem, progress);
    }
    if (verdict->status != STATUS_STOPPED) {
        proof_require(problem, verdict);
    }
}
