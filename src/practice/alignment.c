#include "practice/alignment.h"

#include <string.h>
#include <strings.h>

/* What speaks for a pairing. A 0 that agrees says little, and the order only settles ties. */
enum { FOR_ORDER = 1, FOR_ZERO = 2, FOR_NUMBER = 4, FOR_LABEL = 7 };

static void read_cell(Numeral *numeral, const GridCell *cell) {
    numeral_set_amount(numeral, &cell->value);
    numeral->offset = cell->offset;
    numeral->places = cell->decimal ? cell->places : 0;
    numeral->negated = false;
}

void paper_init(Paper *paper, const Grid *grid, const char *const *known) {
    *paper = (Paper){.grid = grid, .known = known};
    Numerals *cells = &paper->cells;
    numerals_init(cells, grid->rows.count, grid->columns.count);
    for (size_t i = 0; i < cells->rows + grid->objectives.count; i++) {
        const GridRow *row =
            i < cells->rows ? &grid->rows.items[i] : &grid->objectives.items[i - cells->rows];
        for (size_t j = 0; j <= cells->columns; j++) {
            cells->places =
                size_max(cells->places, row->cells[j].decimal ? row->cells[j].places : 0);
            if (i < cells->rows) {
                read_cell(numeral_at(cells, i, j), &row->cells[j]);
            }
        }
    }
}

void paper_clear(Paper *paper) {
    numerals_clear(&paper->cells);
}

static size_t *new_unassigned(size_t count) {
    return memset(NEW(size_t, count), 0xFF, count * sizeof(size_t));
}

static bool contains(const size_t *list, size_t count, size_t item) {
    for (size_t k = 0; k < count; k++) {
        if (list[k] == item) {
            return true;
        }
    }
    return false;
}

/* The columns that are beyond doubt: named before, or the problem's own. */
static size_t *settled_columns(const Paper *paper, const StandardForm *form) {
    const size_t count = paper->grid->columns.count;
    size_t *columns = new_unassigned(count);
    for (size_t k = 0; k < count; k++) {
        const char *name = paper->grid->columns.items[k].name;
        size_t found = standard_form_find(form, name);
        found = found < form->own_count && !paper->known[found] ? found : NONE;
        for (size_t j = 0; j < form->columns.count; j++) {
            const char *known = paper->known[j];
            if (known &&
                (strcmp(known, name) == 0 || (found == NONE && !strcasecmp(known, name)))) {
                found = j;
            }
        }
        columns[k] = contains(columns, k, found) ? NONE : found;
    }
    return columns;
}

bool paper_has_new_names(const Paper *paper, const StandardForm *form) {
    size_t *columns = settled_columns(paper, form);
    const bool has_new = contains(columns, paper->grid->columns.count, NONE);
    free(columns);
    return has_new;
}

static size_t first_free(const size_t *columns, size_t count, size_t from, size_t end) {
    while (from < end && contains(columns, count, from)) {
        from++;
    }
    return from < end ? from : NONE;
}

/* By pivotlab's own names if all of them are. Otherwise in order, with a1 or R1 an artificial. */
static size_t *guessed_columns(const Paper *paper, const StandardForm *form) {
    const Grid *grid = paper->grid;
    const size_t count = grid->columns.count;
    size_t *columns = settled_columns(paper, form);
    for (size_t k = 0; k < count; k++) {
        const size_t found = standard_form_find(form, grid->columns.items[k].name);
        if (columns[k] == NONE && !contains(columns, count, found)) {
            columns[k] = found;
        }
    }
    if (!contains(columns, count, NONE)) {
        return columns;
    }
    free(columns);
    columns = settled_columns(paper, form);
    size_t spare = count - size_min(count, form->first_artificial);
    for (size_t k = 0; k < count; k++) {
        spare -= spare > 0 && columns[k] != NONE && columns[k] >= form->first_artificial;
    }
    for (size_t k = 0; spare > 0 && k < count; k++) {
        if (columns[k] == NONE && strchr("aArR", grid->columns.items[k].name[0])) {
            columns[k] = first_free(columns, count, form->first_artificial, form->columns.count);
            spare--;
        }
    }
    for (size_t k = 0; k < count; k++) {
        if (columns[k] == NONE) {
            columns[k] = first_free(columns, count, 0, form->columns.count);
        }
    }
    return columns;
}

static size_t labelled_column(const Paper *paper, const size_t *columns, size_t grid_row) {
    const Grid *grid = paper->grid;
    const char *label = grid->rows.items[grid_row].label;
    for (size_t k = 0; label && k < grid->columns.count; k++) {
        if (strcmp(grid->columns.items[k].name, label) == 0) {
            return columns[k];
        }
    }
    const size_t k = grid_find_column(grid, label);
    return k == NONE ? NONE : columns[k];
}

static bool is_unit_column(const Paper *paper, size_t row, size_t column) {
    bool unit = amount_sign(&paper->grid->objectives.items[0].cells[column].value) == 0;
    for (size_t i = 0; unit && i < paper->cells.rows; i++) {
        unit =
            rational_equals(numeral_value(numeral_at(&paper->cells, i, column))->plain, i == row);
    }
    return unit;
}

size_t paper_basis(size_t *basis, const Paper *paper, const StandardForm *form, bool labels_only) {
    size_t *columns = guessed_columns(paper, form);
    size_t count = 0;
    for (size_t i = 0; i < paper->cells.rows; i++) {
        size_t column = labelled_column(paper, columns, i);
        for (size_t k = 0; !labels_only && column == NONE && k < paper->cells.columns; k++) {
            column = is_unit_column(paper, i, k) ? columns[k] : NONE;
        }
        if (column != NONE && !contains(basis, count, column)) {
            basis[count++] = column;
        }
    }
    free(columns);
    return count;
}

/* Gives each of `count` unassigned things one of `choices`, the best scores first. */
static void assign(size_t *chosen, size_t count, size_t choices, const size_t *scores) {
    bool *taken = NEW(bool, choices);
    for (size_t a = 0; a < count; a++) {
        if (chosen[a] != NONE) {
            taken[chosen[a]] = true;
        }
    }
    for (;;) {
        size_t best = NONE;
        for (size_t a = 0; a < count; a++) {
            for (size_t b = 0; chosen[a] == NONE && b < choices; b++) {
                if (!taken[b] && (best == NONE || scores[a * choices + b] > scores[best])) {
                    best = a * choices + b;
                }
            }
        }
        if (best == NONE || choices == 0) {
            break;
        }
        chosen[best / choices] = best % choices;
        taken[best % choices] = true;
    }
    free(taken);
}

static size_t cell_score(const Paper *paper, size_t row, size_t column, const Numeral *expected) {
    if (!numeral_agrees(numeral_at(&paper->cells, row, column), paper->cells.places, expected)) {
        return 0;
    }
    return numeral_sign(expected) ? FOR_NUMBER : FOR_ZERO;
}

static size_t row_score(const Paper *paper, const size_t *columns, size_t grid_row,
                        const Numerals *expected, size_t row) {
    const size_t rhs = paper->cells.columns;
    size_t score = cell_score(paper, grid_row, rhs, numeral_at(expected, row, expected->columns));
    for (size_t k = 0; k < rhs; k++) {
        if (columns[k] != NONE) {
            score += cell_score(paper, grid_row, k, numeral_at(expected, row, columns[k]));
        }
    }
    return score;
}

/* Where the row stood among the others in the tableau before. */
static size_t height_before(const Numerals *before, size_t row) {
    size_t height = 0;
    for (size_t i = 0; i < before->rows; i++) {
        const size_t own = numeral_at(before, row, before->columns)->offset;
        const size_t other = numeral_at(before, i, before->columns)->offset;
        height += other < own || (other == own && i < row);
    }
    return height;
}

/* A row may have been left as it was, so it is compared with its old self too. */
static void align_rows(Alignment *alignment, const Paper *paper, const Working *working,
                       const Numerals *right) {
    const size_t choices = paper->cells.rows;
    size_t *scores = NEW(size_t, right->rows * choices);
    for (size_t k = 0; k < choices; k++) {
        const size_t label = labelled_column(paper, alignment->columns, k);
        for (size_t i = 0; i < right->rows; i++) {
            const size_t as_new = row_score(paper, alignment->columns, k, right, i);
            const size_t as_old = row_score(paper, alignment->columns, k, working->before, i);
            scores[i * choices + k] = size_max(as_new + FOR_ORDER, as_old) +
                                      (label == working_basic(working, i) ? FOR_LABEL : 0);
        }
    }
    for (size_t i = 0; i < right->rows; i++) {
        scores[i * choices + height_before(working->before, i)] += FOR_ORDER;
        alignment->rows[i] = NONE;
    }
    assign(alignment->rows, right->rows, choices, scores);
    free(scores);
}

static void align_columns(Alignment *alignment, const Paper *paper, const Numerals *right,
                          const size_t *guesses) {
    const size_t count = paper->cells.columns;
    size_t *scores = NEW(size_t, count * right->columns);
    for (size_t k = 0; k < count; k++) {
        for (size_t j = 0; alignment->columns[k] == NONE && j < right->columns; j++) {
            size_t *score = &scores[k * right->columns + j];
            *score = guesses[k] == j ? FOR_ORDER : 0;
            for (size_t i = 0; i < right->rows; i++) {
                *score += cell_score(paper, alignment->rows[i], k, numeral_at(right, i, j));
            }
        }
    }
    assign(alignment->columns, count, right->columns, scores);
    free(scores);
}

/* Artificial columns may be missing, and a redundant row of zeros may have been kept. */
static bool covers(const Alignment *alignment, const Paper *paper, const StandardForm *form,
                   size_t rows) {
    const Numerals *cells = &paper->cells;
    bool whole = !contains(alignment->columns, cells->columns, NONE) &&
                 first_free(alignment->columns, cells->columns, 0, form->first_artificial) == NONE;
    for (size_t i = 0; i < cells->rows; i++) {
        for (size_t k = 0; whole && !contains(alignment->rows, rows, i) && k <= cells->columns;
             k++) {
            whole = numeral_sign(numeral_at(cells, i, k)) == 0 ||
                    (k < cells->columns && alignment->columns[k] >= form->first_artificial);
        }
    }
    return whole;
}

bool alignment_init(Alignment *alignment, const Paper *paper, const Working *working,
                    const Numerals *right, bool by_numbers) {
    const StandardForm *form = working->run->form;
    *alignment = (Alignment){guessed_columns(paper, form), new_unassigned(right->rows)};
    if (paper->cells.rows < right->rows) {
        return false;
    }
    if (by_numbers) {
        size_t *guesses = alignment->columns;
        alignment->columns = settled_columns(paper, form);
        align_rows(alignment, paper, working, right);
        align_columns(alignment, paper, right, guesses);
        free(guesses);
    }
    align_rows(alignment, paper, working, right);
    return covers(alignment, paper, form, right->rows);
}

void alignment_clear(Alignment *alignment) {
    free(alignment->columns);
    free(alignment->rows);
}

size_t alignment_label(const Alignment *alignment, const Paper *paper, size_t row) {
    return labelled_column(paper, alignment->columns, alignment->rows[row]);
}

void alignment_read_row(Numerals *written, size_t row, const GridRow *from,
                        const Alignment *alignment, const Paper *paper, const Desk *desk) {
    for (size_t k = 0; k <= paper->cells.columns; k++) {
        const size_t j = k < paper->cells.columns ? alignment->columns[k] : written->columns;
        if (desk_uses_column(desk, j)) {
            read_cell(numeral_at(written, row, j), &from->cells[k]);
        }
    }
}

void alignment_read(Numerals *written, const Alignment *alignment, const Paper *paper,
                    const Desk *desk) {
    numerals_init(written, desk->numerals.rows, desk->numerals.columns);
    written->places = paper->cells.places;
    for (size_t i = 0; i < written->rows; i++) {
        alignment_read_row(written, i, &paper->grid->rows.items[alignment->rows[i]], alignment,
                           paper, desk);
    }
}
