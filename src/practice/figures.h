/* A tableau as a student has it: any number in any cell, perhaps rounded. */
#ifndef PIVOTLAB_PRACTICE_FIGURES_H
#define PIVOTLAB_PRACTICE_FIGURES_H

#include "method/tableau.h"

/* Every number is kept twice: as it would be had nothing been rounded, and as it is on paper.
 * The same arithmetic on both shows how far rounding alone can have moved a result. */
typedef enum { LANE_EXACT, LANE_PAPER, LANE_COUNT } Lane;

typedef struct {
    Amount lanes[LANE_COUNT];
    size_t offset; /* where it is written, or NONE */
    size_t places; /* written after a decimal point */
    bool negated;  /* it is written with the opposite sign, as is its row */
} Figure;

/* Row `rows` is the objective in hand, and the next is the real objective where phase I carries
 * it along. The columns are the standard form's; column `columns` is the right-hand side. */
typedef struct {
    size_t rows, columns;
    size_t places; /* the most in any cell */
    Figure *cells;
} Figures;

enum { OBJECTIVE_ROWS = 2 };

void figure_init(Figure *figure);
void figure_clear(Figure *figure);
/* These two set the value alone. */
void figure_set(Figure *figure, const Figure *value);
void figure_set_amount(Figure *figure, const Amount *value);
void figure_negate(Figure *figure);
/* The value in the sign in which `like` is written. */
void figure_shown(Amount *shown, const Amount *value, const Figure *like);
/* Whether what is on paper is `expected`, but for rounding to `places` now or earlier. */
bool figure_agrees(const Figure *written, size_t places, const Figure *expected);

static inline const Amount *figure_value(const Figure *figure) {
    return &figure->lanes[LANE_EXACT];
}

static inline int figure_sign(const Figure *figure) {
    return amount_sign(figure_value(figure));
}

/* All 0, and written nowhere. */
void figures_init(Figures *figures, size_t rows, size_t columns);
void figures_init_copy(Figures *copy, const Figures *figures);
void figures_init_tableau(Figures *figures, const Tableau *tableau);
void figures_clear(Figures *figures);
void figures_take_objective(Figures *figures, const Tableau *tableau);
void figures_drop_row(Figures *figures, size_t row);

static inline Figure *figure_at(const Figures *figures, size_t row, size_t column) {
    return &figures->cells[row * (figures->columns + 1) + column];
}

/* Each row is written whole or not at all, but for the artificial columns. */
static inline bool figures_row_is_written(const Figures *figures, size_t row) {
    return figure_at(figures, row, figures->columns)->offset != NONE;
}

#endif
