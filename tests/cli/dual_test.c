#include <stdlib.h>

#include "support/program.h"
#include "support/test.h"

static const char mixed[] = "min z = 4 x1 - x2 + 3 x3 + 2\n"
                            "x1 + x2 + x4 <= 7\n2 x2 - x3 = 6\nx3 + x4 >= 4\n"
                            "x1 in [0, 9]\nx3 <= 0\nx2, x4 free\n";

TEST(the_dual_explains_its_signs_and_reads_back) {
    scratch_write("mixed.lp", mixed);
    char *dual = shell_output("pivotlab dual mixed.lp --ascii");
    assert_contains(dual, "#   <= constraint | variable <= 0 | y1 and y4\n");
    assert_contains(dual, "a bound: x1 <= 9\n");
    assert_contains(dual, "\nmaximize w = 7 y1 + 6 y2 + 4 y3 + 9 y4 + 2\nsubject to\n"
                          "  x1: y1 + y4 <= 4\n  x2: y1 + 2 y2 = -1\n  x3: -y2 + y3 >= 3\n"
                          "  x4: y1 + y3 = 0\n  y3 >= 0\n  y1, y4 <= 0\n  y2 free\n");
    Outcome twice = shell("pivotlab dual mixed.lp | pivotlab dual - | pivotlab solve -");
    assert_contains(twice.out, "the minimum is z = -1, at x1 = 0, x2 = 3, x3 = 0, x4 = 4");
    ck_assert_str_eq(twice.err, "");
    outcome_clear(&twice);
    free(dual);
}

TEST(a_problem_without_constraints_has_a_dual) {
    char *answer = shell_output("echo 'min z = 2 x + 5' | pivotlab dual - | pivotlab solve -");
    assert_contains(answer, "the maximum is w = 5");
    free(answer);
}

TEST(the_dual_as_json) {
    scratch_write("one.lp", "max z = 3 y\n2 y <= 5\n");
    char *json = shell_output("pivotlab dual one.lp --format json");
    ck_assert_str_eq(json, "{\"version\": 1, \"dual\": {\"sense\": \"min\", \"constant\": \"0\", "
                           "\"variables\": [{\"name\": \"x1\", \"cost\": \"5\", \"sign\": "
                           "\"nonnegative\"}], \"constraints\": [{\"name\": \"y\", \"terms\": "
                           "{\"x1\": \"2\"}, \"relation\": \">=\", \"rhs\": \"3\"}]}}\n");
    free(json);
}
