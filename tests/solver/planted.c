#include "solver/planted.h"

#include "base/random.h"

enum { TERMS_PER_ROW = 6 };

/* A positive number, or half the time 0. */
static long margin(Random *random) {
    return random_one_in(random, 2) ? 0 : random_between(random, 1, 9);
}

/* Gives a variable its value, bounds that allow it, and a reduced cost that is content with it. */
static void plant_variable(Problem *problem, mpq_ptr value, Random *random) {
    Variable *variable = problem_add_variable(problem, "x");
    const long at = random_between(random, -3, 12);
    const long below = margin(random);
    const long above = margin(random);
    mpq_set_si(value, at, 1);
    variable->lower.finite = !random_one_in(random, 8);
    variable->upper.finite = random_one_in(random, 3);
    mpq_set_si(variable->lower.value, variable->lower.finite ? at - below : 0, 1);
    mpq_set_si(variable->upper.value, variable->upper.finite ? at + above : 0, 1);
    const long pull =
        bound_is_at(&variable->upper, value) - (long)bound_is_at(&variable->lower, value);
    mpq_set_si(variable->cost, pull * margin(random), 1);
}

/* Adds a row that the point meets, and gives it a price for a maximum. */
static void plant_row(Problem *problem, mpq_ptr price, const Vector *point, Random *random) {
    const Relation relation = (Relation)random_below(random, 3);
    Constraint *row = problem_add_constraint(problem, NULL, relation);
    mpq_t number;
    mpq_init(number);
    for (size_t k = 0; k < TERMS_PER_ROW; k++) {
        mpq_set_si(number, random_between(random, -60, 99), 10);
        mpq_canonicalize(number);
        terms_add(&row->terms, random_below(random, size_max(point->count, 1)), number);
    }
    terms_tidy(&row->terms);
    const long sign = relation == RELATION_GE ? -1 : 1;
    const long slack = relation == RELATION_EQ ? 0 : margin(random);
    terms_value(row->rhs, &row->terms, point);
    mpq_set_si(number, sign * slack, 1);
    mpq_add(row->rhs, row->rhs, number);
    mpq_set_si(price, slack == 0 ? sign * margin(random) : 0, 1);
    mpq_clear(number);
}

/* Asks for a little more than the maximum. */
static void demand_too_much(Problem *problem, mpq_srcptr optimum) {
    Constraint *row = problem_add_constraint(problem, NULL, RELATION_GE);
    for (size_t j = 0; j < problem->variables.count; j++) {
        terms_add(&row->terms, j, problem->variables.items[j].cost);
    }
    terms_tidy(&row->terms);
    mpq_set_ui(row->rhs, 1, 100);
    mpq_add(row->rhs, row->rhs, optimum);
}

/* Adds two variables that cancel in every row, and gain when they rise together. */
static void open_ray(Problem *problem) {
    mpq_t number;
    mpq_init(number);
    for (long sign = -1; sign <= 1; sign += 2) {
        mpq_set_si(problem_add_variable(problem, "r")->cost, 1 + 50 * sign, 1);
        for (size_t i = 0; i < problem->constraints.count; i += 3) {
            mpq_set_si(number, sign * (long)(i + 1), 1);
            terms_add(&problem->constraints.items[i].terms, problem->variables.count - 1, number);
        }
    }
    mpq_clear(number);
}

void planted_problem(Problem *problem, mpq_ptr optimum, Status status, size_t rows, uint64_t seed) {
    Random random = {seed};
    Vector point;
    Vector prices;
    Vector priced = {0};
    problem_init(problem);
    vector_init(&point, rows / 2 + random_below(&random, 2 * rows) + 1);
    vector_init(&prices, rows);
    for (size_t j = 0; j < point.count; j++) {
        plant_variable(problem, point.at[j], &random);
    }
    for (size_t i = 0; i < rows; i++) {
        plant_row(problem, prices.at[i], &point, &random);
    }
    problem_combine_rows(&priced, problem, &prices);
    for (size_t j = 0; j < point.count; j++) {
        mpq_add(problem->variables.items[j].cost, problem->variables.items[j].cost, priced.at[j]);
    }
    problem_objective_at(optimum, problem, &point);
    if (status == STATUS_INFEASIBLE) {
        demand_too_much(problem, optimum);
    } else if (status == STATUS_UNBOUNDED) {
        open_ray(problem);
    }
    vector_clear(&point);
    vector_clear(&prices);
    vector_clear(&priced);
}

static void random_unit(mpq_ptr unit, long exponent, Random *random) {
    mpq_set_ui(unit, 1, 1);
    mpz_ui_pow_ui(random_one_in(random, 2) ? mpq_numref(unit) : mpq_denref(unit), 10,
                  (unsigned long)random_between(random, 0, exponent));
}

void change_units(Problem *problem, long exponent, uint64_t seed) {
    Random random = {seed};
    Vector units;
    vector_init(&units, problem->variables.count);
    for (size_t j = 0; j < units.count; j++) {
        Variable *variable = &problem->variables.items[j];
        random_unit(units.at[j], exponent, &random);
        mpq_mul(variable->cost, variable->cost, units.at[j]);
        mpq_div(variable->lower.value, variable->lower.value, units.at[j]);
        mpq_div(variable->upper.value, variable->upper.value, units.at[j]);
    }
    mpq_t unit;
    mpq_init(unit);
    for (size_t i = 0; i < problem->constraints.count; i++) {
        Constraint *row = &problem->constraints.items[i];
        random_unit(unit, exponent, &random);
        mpq_mul(row->rhs, row->rhs, unit);
        for (size_t k = 0; k < row->terms.count; k++) {
            Term *term = &row->terms.items[k];
            mpq_mul(term->coefficient, term->coefficient, unit);
            mpq_mul(term->coefficient, term->coefficient, units.at[term->index]);
        }
    }
    mpq_clear(unit);
    vector_clear(&units);
}
