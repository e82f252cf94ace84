/* A tableau as a student has it: any number in any cell, perhaps rounded. */
#ifndef PIVOTLAB_PRACTICE_NUMERALS_H
#define PIVOTLAB_PRACTICE_NUMERALS_H

#include "method/tableau.h"

/* Every number is kept twice: as it would be had nothing been rounded, and as it is on paper.
 * The same arithmetic on both shows how far rounding alone can have moved a result. */
typedef enum { LANE_EXACT, LANE_PAPER, LANE_COUNT } Lane;

typedef struct {
    Amount lanes[LANE_COUNT];
    size_t offset; /* where it is written, or NONE */
    size_t places; /* written after a decimal point */
    bool negated;  /* it is written with the opposite sign, as is its row */
} Numeral;

/* Row `rows` is the objective in hand, and the next is the real objective where phase I carries
 * it along. The columns are the standard form's; column `columns` is the right-hand side. */
typedef struct {
    size_t rows, columns;
    size_t places; /* the most in any cell */
    Numeral *cells;
} Numerals;

enum { OBJECTIVE_ROWS = 2 };

void numeral_init(Numeral *numeral);
void numeral_clear(Numeral *numeral);
/* These two set the value alone. */
void numeral_set(Numeral *numeral, const Numeral *value);
void numeral_set_amount(Numeral *numeral, const Amount *value);
void numeral_negate(Numeral *numeral);
/* The value in the sign in which `like` is written. */
void numeral_shown(Amount *shown, const Amount *value, const Numeral *like);
/* Whether what is on paper is `expected`, but for rounding to `places` now or earlier. */
bool numeral_agrees(const Numeral *written, size_t places, const Numeral *expected);

static inline const Amount *numeral_value(const Numeral *numeral) {
    return &numeral->lanes[LANE_EXACT];
}

static inline int numeral_sign(const Numeral *numeral) {
    return amount_sign(numeral_value(numeral));
}

/* All 0, and written nowhere. */
void numerals_init(Numerals *numerals, size_t rows, size_t columns);
void numerals_init_copy(Numerals *copy, const Numerals *numerals);
void numerals_init_tableau(Numerals *numerals, const Tableau *tableau);
void numerals_clear(Numerals *numerals);
void numerals_take_objective(Numerals *numerals, const Tableau *tableau);
void numerals_drop_row(Numerals *numerals, size_t row);

static inline Numeral *numeral_at(const Numerals *numerals, size_t row, size_t column) {
    return &numerals->cells[row * (numerals->columns + 1) + column];
}

/* Each row is written whole or not at all, but for the artificial columns. */
static inline bool numerals_row_is_written(const Numerals *numerals, size_t row) {
    return numeral_at(numerals, row, numerals->columns)->offset != NONE;
}

#endif
