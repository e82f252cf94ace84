#include "formats/write.h"

#include "base/random.h"
#include "formats/reading.h"
#include "support/random_problem.h"
#include "support/test.h"

enum { SEEDS = 300 };

static const char *const awkward_names[] = {
    "x",   "X",      "x_1",  "x1",    "x(1)", "free", "st",    "end",       "e1",  "2nd",
    "a b", "x'",     "all",  "to",    "max_", "café", "z",     "in",        "$x",  "x[1,2]",
    "x_j", "y",      "real", "a",     "#",    "xmax", "-",     "E",         "inf", "x10",
    "x2",  "bounds", "let",  "xy",    "s.t.", "the",  "RHS",   "1",         "é",   "x^2",
    "",    "a.",     "(1)",  "signs", "M",    "a:b",  "int x", "variables",
};

static const char *awkward_name(Random *random) {
    return awkward_names[random_below(random, COUNT_OF(awkward_names))];
}

static void replace(char **name, const char *with) {
    free(*name);
    *name = string_copy(with);
}

static void divide(mpq_ptr value, Random *random) {
    mpz_mul_ui(mpq_denref(value), mpq_denref(value),
               random_one_in(random, 4) ? 2 + random_below(random, 6) : 1);
    mpq_canonicalize(value);
}

/* A random problem with fractions, integers and names chosen to trip a reader. */
static void awkward_problem(Problem *problem, uint64_t seed) {
    Random random = {seed};
    random_problem(problem, seed);
    for (size_t j = 0; j < problem->variables.count; j++) {
        Variable *variable = &problem->variables.items[j];
        replace(&variable->name, awkward_name(&random));
        variable->integer = random_one_in(&random, 8);
        divide(variable->cost, &random);
        divide(variable->lower.value, &random);
    }
    for (size_t i = 0; i < problem->constraints.count; i++) {
        Constraint *row = &problem->constraints.items[i];
        replace(&row->label, random_one_in(&random, 2) ? awkward_name(&random) : NULL);
        divide(row->rhs, &random);
    }
    replace(&problem->title, random_one_in(&random, 2) ? awkward_name(&random) : NULL);
    replace(&problem->objective_name, random_one_in(&random, 2) ? awkward_name(&random) : NULL);
}

/* Initialises `read`, and returns how many notes the writer made. */
static size_t write_and_read(Problem *read, Text *text, const Problem *problem,
                             WriteFormat format) {
    Diagnostics notes = {0};
    problem_write(text, problem, format, &notes);
    read_or_fail(read, text_string(text), INPUT_AUTO);
    const size_t count = notes.count;
    diagnostics_clear(&notes);
    return count;
}

static void assert_same(const Problem *read, const Problem *problem, const Text *text) {
    char *found = problem_summary(read);
    char *expected = problem_summary(problem);
    ck_assert_msg(strcmp(found, expected) == 0, "\n%s\nreads as %s\nbut was  %s", text_string(text),
                  found, expected);
    free(found);
    free(expected);
}

static void take_names(Problem *problem, const Problem *from, bool variables) {
    for (size_t j = 0; variables && j < size_min(problem->variables.count, from->variables.count);
         j++) {
        replace(&problem->variables.items[j].name, from->variables.items[j].name);
    }
    for (size_t i = 0; i < size_min(problem->constraints.count, from->constraints.count); i++) {
        replace(&problem->constraints.items[i].label, from->constraints.items[i].label);
    }
}

TEST(textbook_reads_back_as_the_same_problem) {
    for (uint64_t seed = 0; seed < 4 * SEEDS; seed++) {
        Problem problem;
        Problem read;
        Text text = {0};
        (seed % 4 ? awkward_problem : random_problem)(&problem, seed);
        if (write_and_read(&read, &text, &problem, WRITE_TEXTBOOK) > 0) {
            ck_assert(seed % 4);
            take_names(&problem, &read, true);
        }
        assert_same(&read, &problem, &text);
        text_clear(&text);
        problem_clear(&problem);
        problem_clear(&read);
    }
}
