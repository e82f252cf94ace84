/* Which row of a tableau is the objective, and which column is z's. */
#include <strings.h>

#include "formats/tableau/parts.h"

/* Where two could be the objective's column, the earlier is: P beside x, y and z. */
static const char *const objective_names[] = {"p",       "z",   "f",         "w",  "c",  "profit",
                                              "cost",    "obj", "objective", "z'", "w'", "zj-cj",
                                              "z_j-c_j", "max", "min",       "r"};

static const char *unsigned_name(const char *name) {
    return name + strspn(name, "- ");
}

static bool names_objective(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(objective_names); i++) {
        if (strcasecmp(unsigned_name(name), objective_names[i]) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_zero(const GridCell *cell) {
    return amount_sign(&cell->value) == 0;
}

/* The only row but `skip` with an entry in the column, or NONE. */
static size_t lone_row(const Grid *grid, size_t column, size_t skip) {
    size_t found = NONE;
    for (size_t i = 0; i < grid->rows.count; i++) {
        if (i != skip && !is_zero(&grid->rows.items[i].cells[column])) {
            if (found != NONE) {
                return NONE;
            }
            found = i;
        }
    }
    return found;
}

size_t *grid_unit_columns(const Grid *grid, size_t skip) {
    size_t *units = NEW(size_t, grid->rows.count);
    memset(units, 0xFF, grid->rows.count * sizeof *units);
    for (size_t j = 0; j < grid->columns.count; j++) {
        const size_t row = lone_row(grid, j, skip);
        if (row != NONE && rational_equals(grid->rows.items[row].cells[j].value.plain, 1)) {
            units[row] = j;
        }
    }
    return units;
}

static size_t count_basic_rows(const Grid *grid, size_t skip) {
    size_t *units = grid_unit_columns(grid, skip);
    size_t count = 0;
    for (size_t i = 0; i < grid->rows.count; i++) {
        count += units[i] != NONE;
    }
    free(units);
    return count;
}

/* The row at either end to which a column like z points, if the other end is a constraint. */
static size_t row_of_objective_column(const Grid *grid, const size_t *units) {
    const size_t last = grid->rows.count - 1;
    for (size_t i = 0; i < COUNT_OF(objective_names); i++) {
        const size_t column = grid_find_column(grid, objective_names[i]);
        const size_t row = column == NONE ? NONE : lone_row(grid, column, NONE);
        const bool surely =
            strcmp(objective_names[i], "z") == 0 && grid_find_column(grid, "y") == NONE;
        if ((row == 0 || row == last) && (surely || units[last - row] != NONE)) {
            return row;
        }
    }
    return NONE;
}

/* With no label to go by: the row at either end that the basis can best do without. */
static size_t row_by_shape(Reader *reader, const Grid *grid, const char *at) {
    const size_t last = grid->rows.count - 1;
    size_t *units = grid_unit_columns(grid, NONE);
    const size_t pointed = row_of_objective_column(grid, units);
    const size_t top = 2 * count_basic_rows(grid, 0) + (units[0] == NONE);
    const size_t bottom = 2 * count_basic_rows(grid, last) + (units[last] == NONE);
    free(units);
    if (pointed != NONE) {
        return pointed;
    }
    if (top == bottom) {
        reader_note(reader, at,
                    "the %s row is taken as the objective; the label z would say which is",
                    grid->objective_first ? "first" : "last");
    }
    return top > bottom || (top == bottom && grid->objective_first) ? 0 : last;
}

/* Marks the rows whose labels say that they are objectives, and counts them. */
static size_t mark_by_label(const Grid *grid, bool *marks) {
    const size_t count = grid->rows.count;
    size_t marked = 0;
    size_t odd = 0; /* rows whose label is missing, or is no column */
    size_t odd_row = NONE;
    for (size_t i = 0; i < count; i++) {
        const char *label = grid->rows.items[i].label;
        const bool at_end = i < 2 || i + 2 >= count;
        if (!label || (at_end && grid_find_column(grid, label) == NONE)) {
            marks[i] = names_objective(label);
            marked += marks[i];
            odd++;
            odd_row = i;
        }
    }
    if (marked == 0 && odd == 1 && (odd_row == 0 || odd_row + 1 == count)) {
        marks[odd_row] = true;
        return 1;
    }
    /* With a column each, w and z can only be known by standing together. */
    const size_t pairs[] = {0, count - 2};
    for (size_t k = 0; k < COUNT_OF(pairs) && odd == 0 && count > 2; k++) {
        const GridRow *rows = &grid->rows.items[pairs[k]];
        if (names_objective(rows[0].label) && names_objective(rows[1].label) &&
            grid_find_column(grid, "y") == NONE && grid_find_column(grid, "v") == NONE) {
            marks[pairs[k]] = marks[pairs[k] + 1] = true;
            return 2;
        }
    }
    return marked;
}

static void drop_cell(GridRow *row, size_t column, size_t columns) {
    amount_clear(&row->cells[column].value);
    memmove(&row->cells[column], &row->cells[column + 1], (columns - column) * sizeof(GridCell));
}

static void drop_column(Grid *grid, size_t column) {
    const size_t columns = grid->columns.count--;
    for (size_t i = 0; i < grid->rows.count; i++) {
        drop_cell(&grid->rows.items[i], column, columns);
    }
    for (size_t i = 0; i < grid->objectives.count; i++) {
        drop_cell(&grid->objectives.items[i], column, columns);
    }
    GridColumn *gone = &grid->columns.items[column];
    free(gone->name);
    memmove(gone, gone + 1, (columns - column - 1) * sizeof *gone);
}

static size_t find_own_column(const Grid *grid, const GridRow *objective) {
    for (size_t j = 0; j < grid->columns.count && grid->columns.count > 1; j++) {
        const char *name = grid->columns.items[j].name;
        const bool named =
            objective->label && !strpbrk(objective->label, "jJ")
                ? strcasecmp(unsigned_name(name), unsigned_name(objective->label)) == 0
                : names_objective(name);
        bool own = named && mpq_sgn(objective->cells[j].value.plain) != 0;
        for (size_t i = 0; own && i < grid->rows.count; i++) {
            own = is_zero(&grid->rows.items[i].cells[j]);
        }
        if (own) {
            return j;
        }
    }
    return NONE;
}

/* Makes the row read z - c·x = value. */
static void normalise_objective(Grid *grid, GridRow *row) {
    const size_t column = find_own_column(grid, row);
    const char *name = column != NONE ? grid->columns.items[column].name : row->label;
    mpq_t weight;
    mpq_init(weight);
    mpq_set_si(weight, name && *name == '-' ? -1 : 1, 1);
    char *label = name ? string_copy(unsigned_name(name)) : NULL;
    if (column != NONE) {
        mpq_mul(weight, weight, row->cells[column].value.plain);
        drop_column(grid, column);
    }
    for (size_t j = 0; j <= grid->columns.count; j++) {
        amount_divide(&row->cells[j].value, weight);
    }
    mpq_clear(weight);
    free(row->label);
    row->label = label;
}

void grid_separate_objective(Reader *reader, Grid *grid, size_t zeroth, const char *at) {
    bool *marks = NEW(bool, grid->rows.count);
    if (mark_by_label(grid, marks) == 0) {
        marks[zeroth != NONE ? zeroth : row_by_shape(reader, grid, at)] = true;
    }
    grid->objective_first = marks[0];
    size_t kept = 0;
    for (size_t i = 0; i < grid->rows.count; i++) {
        *(marks[i] ? ARRAY_PUSH(grid->objectives) : &grid->rows.items[kept++]) =
            grid->rows.items[i];
    }
    grid->rows.count = kept;
    free(marks);
    for (size_t i = 0; i < grid->objectives.count; i++) {
        normalise_objective(grid, &grid->objectives.items[i]);
    }
}
