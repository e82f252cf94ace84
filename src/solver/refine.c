#include "solver/refine.h"

#include <string.h>

#include "solver/guess.h"
#include "solver/repair.h"

enum { MOST_REFINEMENTS = 8 };

/* The whole magnitude of the greatest need, once scaled; -INFINITY if no column has one. */
static double worst(ExactSimplex *simplex, Need *need, const double *exponents) {
    double magnitude = -INFINITY;
    mpz_t size;
    mpz_init(size);
    for (size_t j = 0; j < simplex->model->columns; j++) {
        if (need(size, simplex, j) != 0) {
            magnitude = larger(magnitude, floor(binary_magnitude(size) + exponents[j]));
        }
    }
    mpz_clear(size);
    return magnitude;
}

/* The origin moves to the exact point, and a gap of 2^unit becomes 1. */
static void recentre_bounds(Scaled *scaled, ExactSimplex *simplex, double unit) {
    const IntegerModel *model = simplex->model;
    mpz_t below;
    mpz_t above;
    mpz_inits(below, above, NULL);
    for (size_t j = 0; j < model->columns; j++) {
        const double exponent = scaled->exponents.values[j] - unit;
        exact_gap(below, simplex, j, &model->lower);
        exact_gap(above, simplex, j, &model->upper);
        scaled_set_bounds(scaled, model, j, -scaled_number(below, exponent),
                          -scaled_number(above, exponent));
    }
    memset(scaled->rhs, 0, model->rows * sizeof(double));
    mpz_clears(below, above, NULL);
}

/* Rewrites the costs, bounds and right-hand sides. False if the basis is optimal. */
static bool magnify_flaws(Scaled *scaled, ExactSimplex *simplex) {
    double value_unit = worst(simplex, exact_violation, scaled->exponents.values);
    double cost_unit = worst(simplex, exact_improvement, scaled->exponents.costs);
    if (isinf(value_unit) && isinf(cost_unit)) {
        return false;
    }
    const Row *reduced = exact_reduced_costs(simplex);
    if (isinf(value_unit)) {
        value_unit = floor(binary_magnitude(exact_values(simplex)->denominator));
    }
    if (isinf(cost_unit)) {
        cost_unit = floor(binary_magnitude(reduced->denominator));
    }
    recentre_bounds(scaled, simplex, value_unit);
    for (size_t j = 0; j < reduced->count; j++) {
        scaled->costs[j] =
            scaled_number(reduced->numerators[j], scaled->exponents.costs[j] - cost_unit);
    }
    return true;
}

static bool is_stopped(const Progress *progress) {
    return progress && progress->stopped;
}

bool refined_guess(ExactSimplex *simplex, const IntegerModel *model, Basis *basis,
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
