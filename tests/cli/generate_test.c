#include <stdlib.h>

#include "base/memory.h"
#include "support/program.h"
#include "support/test.h"

TEST(a_seed_gives_the_same_problem_everywhere) {
    char *problem = shell_output("pivotlab generate --seed 7");
    ck_assert_str_eq(problem, "maximize z = 2 x1 + 2 x2\nsubject to\n  5 x1 - 3 x2 <= 12\n"
                              "  3 x1 + x2 <= 5\n  2 x1 + 3 x2 <= 21\n  x1, x2 >= 0\n");
    free(problem);
}

TEST(a_generated_problem_reads_back_without_a_note) {
    Outcome outcome =
        shell("pivotlab generate --kind unbounded --variables 3 --pivots 3 | pivotlab solve -");
    assert_contains(outcome.out, "Unbounded");
    ck_assert_str_eq(outcome.err, "");
    outcome_clear(&outcome);
}

TEST(seeds_give_different_cycles) {
    char *count = shell_output("for seed in 1 2 3 4 5; do pivotlab generate --kind cycling "
                               "--seed $seed | cksum; done | sort -u | wc -l");
    ck_assert_int_eq(strtol(count, NULL, 10), 5);
    free(count);
}

TEST(a_folder_gets_distinct_problems_and_their_solutions) {
    char *count =
        shell_output("pivotlab generate --kind dual --count 12 -o set/a --format latex && "
                     "for f in set/a/*.lp; do cksum < $f; done | sort -u | wc -l");
    ck_assert_int_eq(strtol(count, NULL, 10), 12);
    char *solution = scratch_read("set/a/solution-12.tex");
    char *again =
        shell_output("pivotlab transcript set/a/problem-12.lp --method dual --format latex");
    ck_assert(strcmp(solution, again) == 0);
    free(count);
    free(solution);
    free(again);
}

static const char *const refusals[][2] = {
    {"--variables 2 --constraints 2 --pivots 4", "can take at most 3"},
    {"--kind unbounded --variables 2 --constraints 2 --pivots 3", "can take at most 2"},
    {"--kind cycling --constraints 1", "a cycle needs at least 2 constraints"},
    {"--kind cycling --max-denominator 1", "found no problem of the kind cycling"},
    {"--kind easy", "many-optima"},
    {"--variables 11", "from 2 to 10"},
    {"--count 3", "add -o DIR"},
    {"--format latex", "applies to worked solutions"},
};

TEST_EACH(a_request_that_cannot_be_met_is_told_why, COUNT_OF(refusals)) {
    Outcome outcome = shell("pivotlab generate %s", refusals[round][0]);
    ck_assert_int_eq(outcome.status, 2);
    ck_assert_str_eq(outcome.out, "");
    assert_contains(outcome.err, refusals[round][1]);
    outcome_clear(&outcome);
}
