#include "solver/exact_system.h"

#include "solver/reconstruct.h"

/* After k digits, v = B·digits + p^k·rest, and `modulus` is p^k. */
typedef struct {
    SolveFor unknown;
    Row digits, rest;
    mpz_t modulus;
    double *residues;
    Row newest;
} Lifting;

static void change_prime(ExactSystem *system) {
    const IntegerModel *model = system->model;
    system->field = field_next(system->field);
    sparse_empty(&system->residues);
    for (size_t j = 0; j < model->columns; j++) {
        for (size_t k = model->starts[j]; k < model->starts[j + 1]; k++) {
            const unsigned long residue =
                mpz_fdiv_ui(model->entries.numerators[k], system->field.prime);
            if (residue != 0) {
                entries_add(&system->residues.entries, model->row_of[k], (double)residue);
            }
        }
        sparse_end_line(&system->residues);
    }
}

void exact_system_init(ExactSystem *system, const IntegerModel *model, Basis *basis) {
    *system = (ExactSystem){.model = model, .basis = basis};
    lu_init(&system->lu, model->rows);
    change_prime(system);
    basis_mend_and_factor(&system->lu, basis, &system->residues, system->field);
}

void exact_system_clear(ExactSystem *system) {
    sparse_clear(&system->residues);
    lu_clear(&system->lu);
}

void exact_system_refactor(ExactSystem *system) {
    /* The determinant is not 0, so only a few primes can divide it. */
    while (!basis_factor(&system->lu, system->basis, &system->residues, system->field)) {
        change_prime(system);
    }
}

/* vector -= B·solution, or solution·B. */
static void subtract_product(Row *vector, const ExactSystem *system, const Row *solution,
                             SolveFor unknown) {
    for (size_t position = 0; position < vector->count; position++) {
        const size_t column = system->basis->heading[position];
        if (unknown == SOLVE_COLUMN) {
            integer_model_subtract_column(vector, system->model, column,
                                          solution->numerators[position]);
        } else {
            integer_model_subtract_dot(vector->numerators[position], system->model, column,
                                       solution);
        }
    }
}

static void lift(Lifting *lifting, const ExactSystem *system) {
    const size_t size = lifting->rest.count;
    const unsigned long prime = system->field.prime;
    for (size_t i = 0; i < size; i++) {
        lifting->residues[i] = (double)mpz_fdiv_ui(lifting->rest.numerators[i], prime);
    }
    (lifting->unknown == SOLVE_COLUMN ? lu_solve : lu_solve_transposed)(&system->lu,
                                                                        lifting->residues);
    for (size_t i = 0; i < size; i++) {
        const unsigned long digit = (unsigned long)lifting->residues[i];
        mpz_set_ui(lifting->newest.numerators[i], digit);
        mpz_addmul_ui(lifting->digits.numerators[i], lifting->modulus, digit);
    }
    subtract_product(&lifting->rest, system, &lifting->newest, lifting->unknown);
    for (size_t i = 0; i < size; i++) {
        mpz_divexact_ui(lifting->rest.numerators[i], lifting->rest.numerators[i], prime);
    }
    mpz_mul_ui(lifting->modulus, lifting->modulus, prime);
}

static bool solves(const ExactSystem *system, const Row *solution, const Row *vector,
                   SolveFor unknown) {
    Row error;
    row_init(&error, vector->count);
    for (size_t i = 0; i < error.count; i++) {
        mpz_mul(error.numerators[i], vector->numerators[i], solution->denominator);
    }
    subtract_product(&error, system, solution, unknown);
    bool exact = true;
    for (size_t i = 0; i < error.count; i++) {
        exact = exact && row_sign(&error, i) == 0;
    }
    row_clear(&error);
    return exact;
}

void exact_system_solve(const ExactSystem *system, Row *vector, SolveFor unknown) {
    const size_t size = vector->count;
    Lifting lifting = {.unknown = unknown, .residues = NEW(double, size)};
    row_init(&lifting.digits, size);
    row_init(&lifting.newest, size);
    row_init_copy(&lifting.rest, vector);
    mpz_init_set_ui(lifting.modulus, 1);
    Row solution;
    row_init(&solution, size);
    /* Bounds on the digits needed are far too high, so try whenever they have grown by a quarter.
     */
    size_t digits = 0;
    do {
        for (const size_t goal = digits + 2 + digits / 4; digits < goal; digits++) {
            lift(&lifting, system);
        }
    } while (!reconstruct(&solution, &lifting.digits, lifting.modulus) ||
             !solves(system, &solution, vector, unknown));
    row_clear(vector);
    *vector = solution;
    row_clear(&lifting.digits);
    row_clear(&lifting.newest);
    row_clear(&lifting.rest);
    mpz_clear(lifting.modulus);
    free(lifting.residues);
}
