/* Which written row and column is which, whatever their order and their names. */
#ifndef PIVOTLAB_PRACTICE_ALIGNMENT_H
#define PIVOTLAB_PRACTICE_ALIGNMENT_H

#include "formats/grid.h"
#include "practice/desk.h"

/* A written tableau, and what the work before it has settled. */
typedef struct {
    const Grid *grid;
    const char *const *known; /* the student's name for each column of the form, or NULL */
    Numerals cells;           /* in the grid's own order, without its objective rows */
} Paper;

typedef struct {
    size_t *columns; /* for each column of the grid, the form's */
    size_t *rows;    /* for each row of the tableau, the grid's */
} Alignment;

void paper_init(Paper *paper, const Grid *grid, const char *const *known);
void paper_clear(Paper *paper);
/* Whether any column has a name that neither the problem nor earlier tableaux explain. */
bool paper_has_new_names(const Paper *paper, const StandardForm *form);
/* The basis that the labels or else the unit columns show, with columns known by name or position.
 * Returns how many rows have one. `basis` needs room for all the grid's rows. */
size_t paper_basis(size_t *basis, const Paper *paper, const StandardForm *form, bool labels_only);

/* Lays the paper over `right`, the result of the working. New names go by their spelling and
 * position, or with `by_numbers` by what stands under them. Returns false if the shapes differ.
 * Clear the alignment either way. */
bool alignment_init(Alignment *alignment, const Paper *paper, const Working *working,
                    const Numerals *right, bool by_numbers);
void alignment_clear(Alignment *alignment);
/* The form's column that the label of a row of the tableau names, or NONE. */
size_t alignment_label(const Alignment *alignment, const Paper *paper, size_t row);

/* Initialises `written` with the constraint rows, in the form's order. */
void alignment_read(Numerals *written, const Alignment *alignment, const Paper *paper,
                    const Desk *desk);
/* Adds a row of the grid, such as an objective, as `row`. */
void alignment_read_row(Numerals *written, size_t row, const GridRow *from,
                        const Alignment *alignment, const Paper *paper, const Desk *desk);

#endif
