#include "practice/working.h"

const Mistake row_slips[] = {
    MISTAKE_NOT_DIVIDED,    MISTAKE_OBJECTIVE_UNCHANGED,
    MISTAKE_ROW_UNCHANGED,  MISTAKE_PENALTY_SIGN,
    MISTAKE_MULTIPLE_ADDED, MISTAKE_OLD_PIVOT_ROW,
    MISTAKE_EXCESS_SIGN,    MISTAKE_NONE,
};

static bool is_pivot_row(const Working *working, size_t row) {
    return working->action == ACTION_PIVOT && row == working->row;
}

size_t working_basic(const Working *working, size_t row) {
    return is_pivot_row(working, row) ? working->column : working->run->tableau.basis[row];
}

/* How many times row `other` is subtracted from `row`; NULL for not at all. */
static const Numeral *multiple_of(const Working *working, size_t row, size_t other) {
    const size_t objective = working->before->rows;
    const size_t column = working_basic(working, other);
    bool used = is_pivot_row(working, other) && row != other;
    if (working->action >= ACTION_PRICE_OUT && row >= objective) {
        const bool partly = working->action == ACTION_PRICE_PARTLY || row > objective;
        used = !partly || !working->written ||
               numeral_sign(numeral_at(working->written, row, column)) == 0;
    }
    const Numeral *factor = numeral_at(working->before, row, column);
    const bool nonzero = numeral_sign(factor) != 0 || amount_sign(&factor->lanes[LANE_PAPER]) != 0;
    return used && nonzero ? factor : NULL;
}

static void combine(Numeral *value, const Working *working, const Numerals *source, size_t row,
                    size_t column, void (*accumulate)(mpq_ptr, mpq_srcptr, mpq_srcptr)) {
    numeral_set(value, numeral_at(working->before, row, column));
    for (size_t other = 0; other < source->rows; other++) {
        const Numeral *factor = multiple_of(working, row, other);
        for (Lane lane = 0; factor && lane < LANE_COUNT; lane++) {
            mpq_srcptr entry = numeral_at(source, other, column)->lanes[lane].plain;
            accumulate(value->lanes[lane].plain, factor->lanes[lane].plain, entry);
            accumulate(value->lanes[lane].m, factor->lanes[lane].m, entry);
        }
    }
}

void working_cell(Numeral *value, const Working *working, const Numerals *source, size_t row,
                  size_t column) {
    combine(value, working, source, row, column, rational_sub_product);
    if (!is_pivot_row(working, row)) {
        return;
    }
    const Numeral *pivot = numeral_at(working->before, row, working->column);
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        /* A small pivot may have been rounded to 0. */
        const Lane usable = mpq_sgn(pivot->lanes[lane].plain) != 0 ? lane : LANE_EXACT;
        if (mpq_sgn(pivot->lanes[usable].plain) != 0) {
            amount_divide(&value->lanes[lane], pivot->lanes[usable].plain);
        }
    }
}

void working_result(Numerals *right, const Working *working) {
    numerals_init_copy(right, working->before);
    const size_t count = right->rows + OBJECTIVE_ROWS;
    const size_t first = working->action == ACTION_PIVOT ? working->row : 0;
    for (size_t k = 0; k < count; k++) {
        const size_t i = (first + k) % count;
        for (size_t j = 0; j <= right->columns; j++) {
            working_cell(numeral_at(right, i, j), working, right, i, j);
        }
    }
}

static bool is_excess(const Working *working, size_t column) {
    const StandardForm *form = working->run->form;
    return column < form->columns.count && form->columns.items[column].kind == COLUMN_EXCESS;
}

static bool comes_from_problem(const Working *working, size_t row) {
    return working->action != ACTION_PIVOT && !numerals_row_is_written(working->before, row);
}

/* The dual method has multiplied the row by -1, so there the rest of it seems to be wrong. */
static bool slip_excess(Numeral *value, const Working *working, size_t row, size_t column) {
    if (row >= working->before->rows || !comes_from_problem(working, row)) {
        return false;
    }
    const size_t slack = working->run->form->equations.items[row].slack;
    const bool turned = slack == working_basic(working, row);
    if ((column == slack) != turned) {
        numeral_negate(value);
    }
    return is_excess(working, slack) && working->run->stage.pivots == 0;
}

bool working_slip(Numeral *value, Mistake slip, const Working *working, const Numerals *source,
                  size_t row, size_t column) {
    const bool pivots = working->action == ACTION_PIVOT;
    const bool subtracts = !is_pivot_row(working, row);
    const bool objective = row >= source->rows;
    numeral_set(value, numeral_at(working->before, row, column));
    switch (slip) {
    case MISTAKE_NOT_DIVIDED:
        return !subtracts;
    case MISTAKE_OBJECTIVE_UNCHANGED:
        return pivots && objective;
    case MISTAKE_ROW_UNCHANGED:
        return pivots && subtracts && !objective;
    case MISTAKE_MULTIPLE_ADDED:
        combine(value, working, source, row, column, rational_add_product);
        return subtracts;
    case MISTAKE_OLD_PIVOT_ROW:
        working_cell(value, working, working->before, row, column);
        return pivots && subtracts;
    case MISTAKE_PENALTY_SIGN:
        working_cell(value, working, source, row, column);
        for (Lane lane = 0; lane < LANE_COUNT; lane++) {
            mpq_neg(value->lanes[lane].m, value->lanes[lane].m);
        }
        return objective && comes_from_problem(working, row);
    default:
        return slip_excess(value, working, row, column);
    }
}

Mistake working_name_cell(const Working *working, const Numerals *right, const Numeral *written,
                          size_t places, size_t row, size_t column) {
    if (working->action == ACTION_PIVOT && column == right->columns &&
        numeral_agrees(written, places, numeral_at(working->before, row, column))) {
        return MISTAKE_RHS_UNCHANGED;
    }
    Numeral opposite;
    numeral_init(&opposite);
    numeral_set(&opposite, numeral_at(right, row, column));
    numeral_negate(&opposite);
    const bool by_sign = numeral_agrees(written, places, &opposite);
    numeral_clear(&opposite);
    if (by_sign && is_excess(working, column) && row < right->rows &&
        comes_from_problem(working, row)) {
        return MISTAKE_EXCESS_SIGN;
    }
    if (by_sign && comes_from_problem(working, row) && mpq_sgn(numeral_value(written)->m) != 0 &&
        mpq_sgn(numeral_value(written)->plain) == 0 && column < right->columns &&
        tableau_is_artificial(&working->run->tableau, column)) {
        return MISTAKE_PENALTY_SIGN;
    }
    return by_sign ? MISTAKE_SIGN : MISTAKE_WRONG_VALUE;
}

static void describe_multiples(Finding *finding, const Working *working, const Numerals *right,
                               const char *const *names, const Numeral *written, size_t row,
                               size_t column) {
    for (size_t other = 0; other < right->rows; other++) {
        const Numeral *factor = multiple_of(working, row, other);
        const bool is_pivot = is_pivot_row(working, other);
        if (!factor && is_pivot) {
            factor = numeral_at(working->before, row, working->column);
        }
        if (factor) {
            Multiple *multiple = ARRAY_PUSH(finding->multiples);
            multiple->row = names[working_basic(working, other)];
            amount_init(&multiple->factor);
            amount_init(&multiple->entry);
            numeral_shown(&multiple->factor, numeral_value(factor), written);
            amount_set(&multiple->entry, numeral_value(numeral_at(right, other, column)));
        }
    }
}

void working_describe(Finding *finding, const Working *working, const Numerals *right,
                      const char *const *names, const Numeral *written, size_t row, size_t column) {
    const Run *run = working->run;
    finding->objective = row > right->rows ? run->form->objective_name : run_objective_name(run);
    finding->sense = run->tableau.sense;
    finding->row = row < right->rows ? names[working_basic(working, row)] : finding->objective;
    finding->column = column < right->columns ? names[column] : NULL;
    finding->offset = written->offset;
    finding->places = written->places;
    numeral_shown(&finding->written, &written->lanes[LANE_PAPER], written);
    numeral_shown(&finding->right, numeral_value(numeral_at(right, row, column)), written);
    numeral_shown(&finding->old, numeral_value(numeral_at(working->before, row, column)), written);
    if (is_pivot_row(working, row)) {
        finding->origin = ORIGIN_DIVISION;
        finding->old_row = names[run->tableau.basis[row]];
        amount_set(&finding->divisor,
                   numeral_value(numeral_at(working->before, row, working->column)));
        return;
    }
    describe_multiples(finding, working, right, names, written, row, column);
    finding->origin = finding->multiples.count > 0       ? ORIGIN_SUBTRACTION
                      : comes_from_problem(working, row) ? ORIGIN_PROBLEM
                                                         : ORIGIN_COPY;
}
