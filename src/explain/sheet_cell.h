/* What stands where a band meets a strip. */
#ifndef PIVOTLAB_EXPLAIN_SHEET_CELL_H
#define PIVOTLAB_EXPLAIN_SHEET_CELL_H

#include "explain/layout.h"
#include "explain/sheet.h"
#include "method/dual.h"
#include "method/primal.h"

typedef struct {
    const Moment *moment;
    const Tableau *tableau;
    const Plan *plan;
    SheetOptions options;
    bool dual;
    size_t column, row; /* marked so far, or NONE */
    bool has_primal_test, has_dual_test;
    RatioTest primal_test;
    DualRatioTest dual_test;
    Vector prices[PART_COUNT]; /* of a revised method */
} Sheet;

/* `row` and `column` count only for BAND_ROWS and STRIP_COLUMNS. `scratch` is initialised. */
void sheet_fill_cell(Cell *cell, const Sheet *sheet, Band band, size_t row, Strip strip,
                     size_t column, Amount *scratch);

#endif
