#include "formats/reading.h"
#include "problem/proof.h"
#include "solver/planted.h"
#include "solver/stages.h"
#include "support/random_problem.h"
#include "support/test.h"

TEST_EACH(exact_pivots_alone_agree_with_brute_force, 2) {
    size_t pivots = 0;
    for (uint64_t seed = 1000; seed < 1300; seed++) {
        Problem problem;
        random_problem(&problem, seed);
        if (variable_with_crossed_bounds(&problem) == NONE) {
            Verdict verdict;
            pivots += count_repairs(&verdict, &problem, round ? FROM_ANY_COLUMNS : FROM_SLACKS);
            assert_brute_force_agrees(&verdict, &problem, seed);
            verdict_clear(&verdict);
        }
        problem_clear(&problem);
    }
    ck_assert_uint_gt(pivots, 100);
}

TEST_EACH(a_singular_start_is_mended, 6) {
    const Status status = (Status)(STATUS_OPTIMAL + round % 3);
    Problem problem;
    Verdict verdict;
    mpq_t optimum;
    mpq_init(optimum);
    planted_problem(&problem, optimum, status, 30, (uint64_t)round);
    ck_assert_uint_gt(count_repairs(&verdict, &problem, FROM_ANY_COLUMNS), 0);
    ck_assert_int_eq(verdict.status, status);
    ck_assert(status != STATUS_OPTIMAL || mpq_equal(verdict.objective, optimum));
    verdict_clear(&verdict);
    problem_clear(&problem);
    mpq_clear(optimum);
}

typedef struct {
    const char *text;
    Status status;
    const char *objective;
} Case;

static size_t repairs_in(Case given, RepairFrom from) {
    Problem problem;
    Verdict verdict;
    read_or_fail(&problem, given.text, INPUT_TEXTBOOK);
    const size_t pivots = count_repairs(&verdict, &problem, from);
    ck_assert_int_eq(verdict.status, given.status);
    assert_rational(verdict.objective, given.objective);
    verdict_clear(&verdict);
    problem_clear(&problem);
    return pivots;
}

/* The trouble lies in the matrix, where no magnifying of costs or bounds can reach it. */
static const Case beyond_doubles[] = {
    /* Two rows that look parallel meet far away. */
    {"max x\nx - y <= 1\n-x + 1.00000000000000000001 y <= 1", STATUS_OPTIMAL,
     "200000000000000000001"},
    /* Two that look contradictory can both be met. */
    {"min y\nx - y >= 1\nx - 1.00000000000000000001 y <= 0", STATUS_OPTIMAL,
     "100000000000000000000"},
    {"max y\nx - y >= 1\nx - 1.00000000000000000001 y <= 0", STATUS_UNBOUNDED, "0"},
    /* Two equations that look alike leave only the origin. */
    {"max x\nx - y = 0\nx - 1.00000000000000000001 y = 0\nx + y <= 2", STATUS_OPTIMAL, "0"},
    /* Floating point finds the right basis, but the first prime divides its determinant. */
    {"max x\n2147483647 x <= 1", STATUS_OPTIMAL, "1/2147483647"},
};

TEST_EACH(exact_pivots_repair_what_fools_floating_point, COUNT_OF(beyond_doubles)) {
    ck_assert_uint_gt(repairs_in(beyond_doubles[round], FROM_REFINED_GUESS), 0);
}

/* Each has a cost or a right-hand side that is wrong by less than the tolerance. */
static const Case below_tolerance[] = {
    {"min -1e-30 z + x\nx >= 1\nz - x <= 0\nx + z <= 5\nw + z <= 2.5", STATUS_OPTIMAL,
     "999999999999999999999999999999/1000000000000000000000000000000"},
    {"min x + 2y\nx + y >= 1\nx <= 0.99999999999999999999", STATUS_OPTIMAL,
     "100000000000000000001/100000000000000000000"},
    {"max x\nx + y <= 1\nx + y >= 1.00000000000000000001", STATUS_INFEASIBLE, "0"},
    {"max 1.00000000000000000001 x - y\nx - y <= 1", STATUS_UNBOUNDED, "0"},
};

TEST_EACH(a_flaw_below_the_tolerance_is_found_by_pivots_or_by_refinement,
          COUNT_OF(below_tolerance)) {
    repairs_in(below_tolerance[round], FROM_FIRST_GUESS);
    ck_assert_uint_eq(repairs_in(below_tolerance[round], FROM_REFINED_GUESS), 0);
}

TEST(a_cycle_is_left_by_blands_rule) {
    /* Chvátal's example, with its own slacks so that whole numbers do not change their scale. */
    const Case cycling = {"max 10 x1 - 57 x2 - 9 x3 - 24 x4\n"
                          "x1 - 11 x2 - 5 x3 + 18 x4 + 2 x5 = 0\n"
                          "x1 - 3 x2 - x3 + 2 x4 + 2 x6 = 0\n"
                          "x1 <= 1",
                          STATUS_OPTIMAL, "1"};
    ck_assert_uint_gt(repairs_in(cycling, FROM_SLACKS), 30);
}
