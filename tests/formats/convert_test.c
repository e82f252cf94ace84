#include <stdlib.h>

#include "support/program.h"
#include "support/test.h"

static const char problem[] =
    "min 2x/3 + 3y + 1\n2x + y >= 4\n-x + y/7 <= 1\ny in [1/3, 5]\nx >= 0\n";
static const char *const forms[] = {"textbook", "standard", "cplex", "mps"};

TEST_EACH(a_converted_problem_has_the_same_optimum, 4) {
    scratch_write("p.lp", problem);
    char *answer = shell_output("pivotlab convert p.lp --to %s | pivotlab solve - --format json",
                                forms[round]);
    assert_contains(answer, "\"29/9\"");
    free(answer);
}

TEST(convert_takes_its_options_or_refuses_them) {
    scratch_write("p.lp", problem);
    char *written = shell_output("pivotlab convert p.lp -o p.mps && cat p.mps");
    assert_contains(written, "ENDATA");
    free(written);
    written =
        shell_output("echo 'max x1 st x1 <= 4' | pivotlab convert - --to standard --slack-names x");
    assert_contains(written, "x1 + x2 = 4");
    free(written);
    Outcome outcome = shell("pivotlab convert p.lp");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "needs --to");
    outcome_clear(&outcome);
    outcome = shell("pivotlab convert p.lp --to mps --slack-names x");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "only to --to standard");
    outcome_clear(&outcome);
}

static const struct {
    const char *options, *said;
} pastes[] = {
    {"", "\"36\""},
    {"--ascii", "\"36\""},
    {"--layout bottom --z-column", "\"36\""},
    {"--layout bottom --ascii", "\"36\""},
    {"--layout cj-zj", "cj - zj layout"},
    {"--layout condensed", "condensed"},
    {"--layout dictionary", "dictionary"},
};

TEST_EACH(a_tableau_from_a_transcript_can_be_pasted_back, sizeof pastes / sizeof *pastes) {
    scratch_write("p.lp", "max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\n");
    Outcome outcome = shell(
        "{ echo tableau max; pivotlab transcript p.lp %s | "
        "sed -n -E '/^(Tableau|Dictionary) 1/,/enters/p'; } | pivotlab solve - --format json 2>&1",
        pastes[round].options);
    assert_contains(outcome.out, pastes[round].said);
    outcome_clear(&outcome);
}
