#include "problem/standard.h"

#include "formats/reading.h"
#include "support/test.h"

/* The columns, then each equation's terms and right-hand side, with its basic column starred. */
static const struct {
    const char *problem;
    FormOptions options;
    const char *expected;
} forms[] = {
    {"max x + y\nx + y <= 4\nx - y >= 1\nx + 2y = 3",
     {0},
     "x y s1 e2 a2 a3; 1 x 1 y 1 *s1 = 4; 1 x -1 y -1 e2 1 *a2 = 1; 1 x 2 y 1 *a3 = 3"},
    {"max x + y\nx + y <= -4\nx - y >= -1",
     {0},
     "x y e1 s2 a1; -1 x -1 y -1 e1 1 *a1 = 4; -1 x 1 y 1 *s2 = 1"},
    {"max x + y\nx + y <= -4\nx - y >= 1",
     {.slack_basis = true},
     "x y s1 e2; 1 x 1 y 1 *s1 = -4; -1 x 1 y 1 *e2 = -1"},
    {"max x + y\nx + 2y <= 4\nx free\ny <= 0", {0}, "x' x'' y' s1; 1 x' -1 x'' -2 y' 1 *s1 = 4"},
    {"max x1\nx1 + x2 + x3 = 4", {0}, "x1 x2 x3; 1 x1 1 x2 1 *x3 = 4"},
    {"max x1\nx1 + x2 = 4", {.all_artificials = true}, "x1 x2 a1; 1 x1 1 x2 1 *a1 = 4"},
    {"max x1 + x4\nx1 + x4 >= 4",
     {.slack_names = SLACK_NAMES_X},
     "x1 x4 x5 x6; 1 x1 1 x4 -1 x5 1 *x6 = 4"},
    {"max s1 + t\ns1 + t <= 4", {0}, "s1 t sl1; 1 s1 1 t 1 *sl1 = 4"},
    {"max x + y\n2x <= 6\ny >= 1\nx + y <= 4", {.bounded = true}, "x y' s1; 1 x 1 y' 1 *s1 = 3"},
};

TEST_EACH(the_form_keeps_to_the_conventions, COUNT_OF(forms)) {
    Problem problem;
    Text written = {0};
    read_or_fail(&problem, forms[round].problem, INPUT_TEXTBOOK);
    StandardForm *form = standard_form_new(&problem, forms[round].options, NULL);
    for (size_t j = 0; j < form->columns.count; j++) {
        text_printf(&written, "%s%s", j ? " " : "", column_name(form, j));
    }
    for (size_t i = 0; i < form->equations.count; i++) {
        const Equation *equation = &form->equations.items[i];
        text_add(&written, "; ");
        for (size_t k = 0; k < equation->terms.count; k++) {
            const Term *term = &equation->terms.items[k];
            rational_format(&written, term->coefficient);
            text_printf(&written, " %s%s ", term->index == equation->basic ? "*" : "",
                        column_name(form, term->index));
        }
        text_add(&written, "= ");
        rational_format(&written, equation->rhs);
    }
    ck_assert_str_eq(text_string(&written), forms[round].expected);
    text_clear(&written);
    standard_form_release(form);
    problem_clear(&problem);
}
