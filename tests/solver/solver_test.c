#include "solver/solver.h"

#include "formats/reading.h"
#include "solver/planted.h"
#include "solver/stages.h"
#include "support/random_problem.h"
#include "support/test.h"

static const Status ANSWERS[] = {STATUS_OPTIMAL, STATUS_UNBOUNDED, STATUS_INFEASIBLE};

TEST(small_problems_agree_with_brute_force) {
    Verdict verdict;
    verdict_init(&verdict);
    for (uint64_t seed = 0; seed < 400; seed++) {
        Problem problem;
        random_problem(&problem, seed);
        solver_solve(&verdict, &problem, NULL);
        assert_brute_force_agrees(&verdict, &problem, seed);
        problem_clear(&problem);
    }
    verdict_clear(&verdict);
}

TEST_EACH(large_problems_give_the_planted_answer, 12) {
    const Status status = ANSWERS[round % 3];
    Problem problem;
    Verdict verdict;
    mpq_t optimum;
    mpq_init(optimum);
    planted_problem(&problem, optimum, status, 55 + 15 * (size_t)round, (uint64_t)round);
    verdict_init(&verdict);
    solver_solve(&verdict, &problem, NULL);
    ck_assert_int_eq(verdict.status, status);
    ck_assert(status != STATUS_OPTIMAL || mpq_equal(verdict.objective, optimum));
    ck_assert_int_eq(verdict.optima, OPTIMA_UNDECIDED);
    verdict_clear(&verdict);
    problem_clear(&problem);
    mpq_clear(optimum);
}

TEST(numbers_of_every_size_in_one_problem_are_solved) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        Problem problem;
        Problem wild;
        mpq_t optimum;
        mpq_init(optimum);
        planted_problem(&problem, optimum, STATUS_OPTIMAL, 4, seed);
        /* Rows in other units beside their originals: no scaling suits both. */
        problem_init_copy(&wild, &problem);
        change_units(&wild, 500, seed);
        for (size_t i = 0; i < problem.constraints.count; i += 2) {
            terms_clear(&problem.constraints.items[i].terms);
            terms_init_copy(&problem.constraints.items[i].terms, &wild.constraints.items[i].terms);
        }
        Verdict verdict;
        Verdict exact;
        verdict_init(&verdict);
        solver_solve(&verdict, &problem, NULL);
        count_repairs(&exact, &problem, FROM_SLACKS);
        ck_assert_int_eq(verdict.status, exact.status);
        ck_assert(mpq_equal(verdict.objective, exact.objective));
        verdict_clear(&verdict);
        verdict_clear(&exact);
        problem_clear(&problem);
        problem_clear(&wild);
        mpq_clear(optimum);
    }
}

static void solve_and_clear(Problem *problem, Status status, const char *objective) {
    Verdict verdict;
    verdict_init(&verdict);
    solver_solve(&verdict, problem, NULL);
    ck_assert_int_eq(verdict.status, status);
    assert_rational(verdict.objective, objective);
    verdict_clear(&verdict);
    problem_clear(problem);
}

TEST(a_problem_with_nothing_in_it_has_its_constant) {
    Problem problem;
    problem_init(&problem);
    mpq_set_si(problem.constant, -7, 2);
    solve_and_clear(&problem, STATUS_OPTIMAL, "-7/2");
}

TEST_EACH(an_empty_row_is_met_or_not, 3) {
    Problem problem;
    problem_init(&problem);
    mpq_set_ui(problem_add_constraint(&problem, NULL, (Relation)round)->rhs, 1, 1);
    solve_and_clear(&problem, round == RELATION_LE ? STATUS_OPTIMAL : STATUS_INFEASIBLE, "0");
}

TEST_EACH(bounds_that_meet_fix_a_variable_and_crossed_ones_are_infeasible, 2) {
    Problem problem;
    read_or_fail(&problem, "max x + y\nx + y <= 10\ny <= 1/2", INPUT_TEXTBOOK);
    Variable *x = &problem.variables.items[0];
    x->upper.finite = true;
    mpq_set_ui(x->lower.value, 3, 1);
    mpq_set_si(x->upper.value, 3 - round, 1);
    solve_and_clear(&problem, round ? STATUS_INFEASIBLE : STATUS_OPTIMAL, round ? "0" : "7/2");
}

static bool count_down(void *reports_left, size_t steps) {
    (void)steps;
    return --*(size_t *)reports_left > 0;
}

static const char *const stoppable[] = {
    "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx + y >= 1",
    /* These need refinement or exact pivots. */
    "max x\nx - y <= 1\n-x + 1.00000000000000000001 y <= 1",
    "max y\nx - y >= 1\nx - 1.00000000000000000001 y <= 0",
    "max x\nx + y <= 1\nx + y >= 1.00000000000000000001",
};

TEST_EACH(a_run_stops_at_any_report, COUNT_OF(stoppable)) {
    Problem problem;
    read_or_fail(&problem, stoppable[round], INPUT_TEXTBOOK);
    Verdict verdict;
    verdict_init(&verdict);
    Progress progress = {.stopped = true};
    size_t reports = 0;
    while (progress.stopped) {
        size_t left = ++reports;
        progress = (Progress){.report = count_down, .context = &left};
        solver_solve(&verdict, &problem, &progress);
        ck_assert(status_is_answer(verdict.status) == (left > 0));
        ck_assert(left > 0 || verdict.values.count == 0);
    }
    ck_assert_uint_gt(progress.steps, 0);
    ck_assert_uint_gt(reports, progress.steps + 1);
    verdict_clear(&verdict);
    problem_clear(&problem);
}
