#include <stdlib.h>

#include "support/program.h"
#include "support/test.h"

static char *solve(const char *problem, const char *options) {
    scratch_write("problem.lp", problem);
    return shell_output("pivotlab solve problem.lp --sensitivity %s", options);
}

TEST(the_ranges_are_the_textbooks) {
    char *text = solve("max z = 2 x1 + 3 x2\nwood: x1 + 2 x2 <= 6\n2 x1 + x2 <= 8\n", "--ascii");
    assert_contains(text, "  x1       |  10/3             0 |    2   3/2   6\n"
                          "  x2       |   4/3             0 |    3     1   4\n");
    assert_contains(text, "  wood       |     0           4/3 |   6     4  16\n"
                          "  2          |     0           1/3 |   8     3  12\n");
    assert_lacks(text, "degenerate");
    free(text);
}

TEST(a_degenerate_optimum_has_a_price_each_way) {
    static const char problem[] = "max z = x + y\nx <= 1\ny <= 1\nall: x + y <= 2\n";
    char *text = solve(problem, "--ascii");
    assert_contains(text, "  all, down  |     0             1 |   2     0    2\n"
                          "  all, up    |     0             0 |   2     2  inf\n");
    char *json = solve(problem, "--format json");
    assert_contains(json, "\"price_down\": \"1\", \"price_up\": \"0\", \"rhs\": \"2\", "
                          "\"from\": \"0\", \"to\": null}]}}}\n");
    free(text);
    free(json);
}

TEST(the_ranges_follow_a_what_if_move) {
    char *json = solve("max z = x\nx <= 1\n", "--format json --moves 'auto; cost x 7'");
    assert_contains(json, "\"price_up\": \"7\"");
    free(json);
}

TEST(without_an_optimum_there_is_nothing_to_range) {
    char *text = solve("max z = x\nx >= 1\n", "");
    assert_contains(text, "There is nothing to range");
    char *json = solve("max z = x\nx <= -1\n", "--format json");
    assert_contains(json, "\"sensitivity\": null");
    free(text);
    free(json);
}
