#include "base/memory.h"
#include "support/program.h"
#include "support/test.h"

#define WORKSHOP "max 2x + 3y\nst\nx + 2y <= 6\n2x + y <= 8\n"

static const char *const plots[][2] = {
    {"plot p.lp", "● at (10/3, 4/3), z = 32/3, optimal"},
    {"plot p.lp --ascii --moves 'enter x; stop'", "@ at (4, 0), z = 8 "},
    {"plot p.lp --moves 'enter x' --format svg", "The path is (0, 0) → (4, 0) → (10/3, 4/3)."},
    {"plot p.lp -o p.svg && cat p.svg", "<svg xmlns="},
    {"plot p.lp -o p.tex && cat p.tex", "\\begin{tikzpicture}"},
    {"plot p.lp --method interior", "interior path, approximate"},
};

TEST_EACH(plot_draws_the_run, COUNT_OF(plots)) {
    scratch_write("p.lp", WORKSHOP);
    char *out = shell_output("pivotlab %s", plots[round][0]);
    assert_contains(out, plots[round][1]);
    free(out);
}

static const char *const refusals[][2] = {
    {"--format html", "text, svg or tikz"},
    {"-o p.png", "end the name in .svg"},
    {"--format svg --ascii", "--ascii applies to text"},
    {"--turn 30", "three variables"},
    {"--tilt 10", "a multiple of 15"},
};

TEST_EACH(plot_refuses_what_cannot_apply, COUNT_OF(refusals)) {
    scratch_write("p.lp", WORKSHOP);
    Outcome outcome = shell("pivotlab plot p.lp %s", refusals[round][0]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, refusals[round][1]);
    outcome_clear(&outcome);
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}

static const struct {
    const char *text, *format, *part;
    size_t count;
} transcripts[] = {
    {WORKSHOP, "text", "feasible region", 0},
    {WORKSHOP, "latex", "feasible region", 1},
    {WORKSHOP, "html", "<svg xmlns", 4},
    {"max a + b + c + d\nst\na + b + c + d <= 1\n", "html", "<svg xmlns", 0},
    {"pivotlab lesson 1\n[problem]\n" WORKSHOP "[steps]\nnext\nshow picture\n", "text",
     "● at (0, 3)", 1},
    {"pivotlab lesson 1\n[problem]\n" WORKSHOP "[steps]\nnext\nshow bases\n", "text", "→ 5  y s2",
     1},
};

TEST_EACH(transcripts_have_their_pictures, COUNT_OF(transcripts)) {
    scratch_write("p.lp", transcripts[round].text);
    char *out = shell_output("pivotlab transcript p.lp --format %s", transcripts[round].format);
    ck_assert_uint_eq(occurrences(out, transcripts[round].part), transcripts[round].count);
    free(out);
}
