/* The row operations from one tableau to the next, done rightly or with one of the usual slips. */
#ifndef PIVOTLAB_PRACTICE_WORKING_H
#define PIVOTLAB_PRACTICE_WORKING_H

#include "method/run.h"
#include "practice/mistake.h"
#include "practice/numerals.h"

typedef enum {
    ACTION_COPY,
    ACTION_PIVOT,
    ACTION_PRICE_OUT,
    ACTION_PRICE_PARTLY, /* only the basic columns under which a 0 is written */
} Action;

typedef struct {
    const Run *run; /* before the action: for its basis and its form */
    const Numerals *before;
    Action action;
    size_t row, column;      /* of a pivot */
    const Numerals *written; /* NULL while the student's tableau is not known */
} Working;

/* The basic column of `row` afterwards. */
size_t working_basic(const Working *working, size_t row);
/* The right value of a cell, given the rows of `source` to take multiples of. */
void working_cell(Numeral *value, const Working *working, const Numerals *source, size_t row,
                  size_t column);
/* Initialises `right` as the whole tableau afterwards. Cells keep their offsets. */
void working_result(Numerals *right, const Working *working);

/* What a slip in a whole row makes of one cell. False where that slip cannot happen. */
bool working_slip(Numeral *value, Mistake slip, const Working *working, const Numerals *source,
                  size_t row, size_t column);
/* Those slips, the likeliest first, up to MISTAKE_NONE. */
extern const Mistake row_slips[];
/* The name for a wrong value in one cell, taken alone. */
Mistake working_name_cell(const Working *working, const Numerals *right, const Numeral *written,
                          size_t places, size_t row, size_t column);

/* Fills in the cell's names, its right value and how that comes about, in the sign of `written`.
 * `names` has one for each column. */
void working_describe(Finding *finding, const Working *working, const Numerals *right,
                      const char *const *names, const Numeral *written, size_t row, size_t column);

#endif
