#include "formats/read.h"

#include "formats/tableau/tableau.h"
#include "formats/textbook/textbook.h"
#include "problem/standard.h"

static const char *const format_words[] = {"auto",  "textbook", "cplex", "lp-solve",
                                           "lindo", "mps",      "csv"};
const Choice input_format_choice = {"input format", format_words, COUNT_OF(format_words)};

static bool is_tidy(const Terms *terms) {
    for (size_t k = 0; k < terms->count; k++) {
        if (mpq_sgn(terms->items[k].coefficient) == 0 ||
            (k > 0 && terms->items[k - 1].index >= terms->items[k].index)) {
            return false;
        }
    }
    return true;
}

/* Checks the size, and tidies the rows from `first` on. */
static bool finish(Reader *reader, size_t first) {
    Problem *problem = reader->problem;
    Text error = {0};
    const bool fits = standard_form_fits(problem, &error) ||
                      reader_fail(reader, NULL, NULL, "%s", text_string(&error));
    text_clear(&error);
    for (size_t i = first; fits && i < problem->constraints.count; i++) {
        if (!is_tidy(&problem->constraints.items[i].terms)) {
            terms_tidy(&problem->constraints.items[i].terms);
        }
    }
    return fits;
}

static void note_integers(Reader *reader) {
    const Problem *problem = reader->problem;
    Indices integers = {0};
    for (size_t j = 0; j < problem->variables.count; j++) {
        if (problem->variables.items[j].integer) {
            *ARRAY_PUSH(integers) = j;
        }
    }
    if (integers.count > 0) {
        Text names = {0};
        variables_list(&names, problem, &integers);
        reader_note(reader, NULL,
                    "%s should be integer; pivotlab solves the relaxation, which allows fractions",
                    text_string(&names));
        text_clear(&names);
    }
    free(integers.items);
}

bool problem_read(Problem *problem, const Source *source, Extent extent, InputFormat format,
                  Diagnostics *diagnostics) {
    (void)format;
    Reader reader;
    reader_init(&reader, problem, source, diagnostics);
    plain_init_normalised(&reader.plain, source, extent);
    const bool ok =
        (tableau_ahead(reader_text(&reader)) ? tableau_read(&reader) : textbook_read(&reader)) &&
        (problem->variables.count > 0 ||
         reader_fail(&reader, reader_text(&reader), NULL, "the problem has no variables")) &&
        finish(&reader, 0);
    if (ok) {
        note_integers(&reader);
    }
    reader_clear(&reader);
    return ok;
}

bool constraint_read(Problem *problem, const Source *source, Extent extent,
                     Diagnostics *diagnostics) {
    const size_t before = problem->constraints.count;
    Reader reader;
    reader_init(&reader, problem, source, diagnostics);
    plain_init_normalised(&reader.plain, source, extent);
    const bool ok = textbook_read_row(&reader) && finish(&reader, before);
    while (!ok && problem->constraints.count > before) {
        Constraint *row = &problem->constraints.items[--problem->constraints.count];
        free(row->label);
        terms_clear(&row->terms);
        mpq_clear(row->rhs);
    }
    reader_clear(&reader);
    return ok;
}
