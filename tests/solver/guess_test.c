#include "solver/planted.h"
#include "solver/stages.h"
#include "support/test.h"

/* A wrong guess costs only time, so no test of answers would notice one. */
TEST_EACH(the_first_guess_is_right_in_any_units, 18) {
    static const long exponents[] = {0, 8, 500};
    const Status status = (Status)(STATUS_OPTIMAL + round % 3);
    const long exponent = exponents[round / 3 % 3];
    Problem problem;
    Verdict verdict;
    mpq_t optimum;
    mpq_init(optimum);
    planted_problem(&problem, optimum, status, exponent < 100 ? 120 : 30, (uint64_t)round);
    change_units(&problem, exponent, (uint64_t)round);
    ck_assert_uint_eq(count_repairs(&verdict, &problem, FROM_FIRST_GUESS), 0);
    ck_assert_int_eq(verdict.status, status);
    ck_assert(status != STATUS_OPTIMAL || mpq_equal(verdict.objective, optimum));
    verdict_clear(&verdict);
    problem_clear(&problem);
    mpq_clear(optimum);
}

TEST(refinement_breaks_many_ties_that_floating_point_cannot_see) {
    Problem problem;
    Verdict first;
    Verdict refined;
    mpq_t nudge;
    mpq_init(nudge);
    planted_problem(&problem, nudge, STATUS_OPTIMAL, 60, 1);
    rational_parse(nudge, "1e-25");
    for (size_t j = 0; j < problem.variables.count; j++) {
        Variable *variable = &problem.variables.items[j];
        if (variable->lower.finite) {
            mpq_sub(variable->cost, variable->cost, nudge);
            mpq_sub(variable->lower.value, variable->lower.value, nudge);
        }
    }
    ck_assert_uint_gt(count_repairs(&first, &problem, FROM_FIRST_GUESS), 5);
    ck_assert_uint_eq(count_repairs(&refined, &problem, FROM_REFINED_GUESS), 0);
    ck_assert_int_eq(refined.status, STATUS_OPTIMAL);
    ck_assert(mpq_equal(first.objective, refined.objective));
    verdict_clear(&first);
    verdict_clear(&refined);
    problem_clear(&problem);
    mpq_clear(nudge);
}
