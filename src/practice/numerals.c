#include "practice/numerals.h"

#include <string.h>

void numeral_init(Numeral *numeral) {
    *numeral = (Numeral){.offset = NONE};
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_init(&numeral->lanes[lane]);
    }
}

void numeral_clear(Numeral *numeral) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_clear(&numeral->lanes[lane]);
    }
}

void numeral_set(Numeral *numeral, const Numeral *value) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_set(&numeral->lanes[lane], &value->lanes[lane]);
    }
}

void numeral_set_amount(Numeral *numeral, const Amount *value) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_set(&numeral->lanes[lane], value);
    }
}

void numeral_negate(Numeral *numeral) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_negate(&numeral->lanes[lane]);
    }
}

void numeral_shown(Amount *shown, const Amount *value, const Numeral *like) {
    amount_set(shown, value);
    if (like->negated) {
        amount_negate(shown);
    }
}

static void distance(mpq_ptr gap, mpq_srcptr a, mpq_srcptr b) {
    mpq_sub(gap, a, b);
    mpq_abs(gap, gap);
}

/* A number with fewer places than its neighbours has lost only trailing zeros, or is rounded to
 * the nearest. One with as many may also be cut off, or carry the drift of earlier rounding. */
static bool part_agrees(mpq_srcptr written, size_t own_places, size_t places, mpq_srcptr exact,
                        mpq_srcptr paper) {
    if (mpq_equal(written, exact) || mpq_equal(written, paper)) {
        return true;
    }
    if (places == 0 || (own_places == 0 && !rational_is_integer(written))) {
        return false;
    }
    mpq_t unit;
    mpq_t half;
    mpq_t gap;
    mpq_t drift;
    mpq_inits(unit, half, gap, drift, NULL);
    mpq_set_ui(unit, 1, 1);
    mpz_ui_pow_ui(mpq_denref(unit), 10, own_places ? own_places : places);
    mpq_div_2exp(half, unit, 1);
    distance(gap, written, paper);
    bool agrees = mpq_cmp(gap, half) <= 0;
    distance(gap, written, exact);
    agrees = agrees || mpq_cmp(gap, half) <= 0;
    if (!agrees && own_places == places) {
        distance(drift, exact, paper);
        const bool cut_off = mpq_sgn(exact) * mpq_cmp(exact, written) > 0;
        mpq_sub(gap, gap, drift);
        agrees = (cut_off || mpq_sgn(drift) != 0) && mpq_cmp(gap, unit) < 0;
    }
    mpq_clears(unit, half, gap, drift, NULL);
    return agrees;
}

bool numeral_agrees(const Numeral *written, size_t places, const Numeral *expected) {
    const Amount *value = &written->lanes[LANE_PAPER];
    const Amount *exact = &expected->lanes[LANE_EXACT];
    const Amount *paper = &expected->lanes[LANE_PAPER];
    return part_agrees(value->plain, written->places, places, exact->plain, paper->plain) &&
           part_agrees(value->m, written->places, places, exact->m, paper->m);
}

static size_t cell_count(const Numerals *numerals) {
    return (numerals->rows + OBJECTIVE_ROWS) * (numerals->columns + 1);
}

void numerals_init(Numerals *numerals, size_t rows, size_t columns) {
    *numerals = (Numerals){.rows = rows, .columns = columns};
    numerals->cells = NEW(Numeral, cell_count(numerals));
    for (size_t k = 0; k < cell_count(numerals); k++) {
        numeral_init(&numerals->cells[k]);
    }
}

void numerals_init_copy(Numerals *copy, const Numerals *numerals) {
    numerals_init(copy, numerals->rows, numerals->columns);
    copy->places = numerals->places;
    for (size_t k = 0; k < cell_count(numerals); k++) {
        const Numeral *from = &numerals->cells[k];
        numeral_set(&copy->cells[k], from);
        copy->cells[k].offset = from->offset;
        copy->cells[k].places = from->places;
        copy->cells[k].negated = from->negated;
    }
}

static void take_row(Numerals *numerals, size_t row, const Row *plain, const Row *m) {
    for (size_t j = 0; j < plain->count; j++) {
        Numeral *numeral = numeral_at(numerals, row, j + 1 == plain->count ? numerals->columns : j);
        for (Lane lane = 0; lane < LANE_COUNT; lane++) {
            row_get(numeral->lanes[lane].plain, plain, j);
            if (m) {
                row_get(numeral->lanes[lane].m, m, j);
            }
        }
        numeral->offset = NONE;
    }
}

void numerals_take_objective(Numerals *numerals, const Tableau *tableau) {
    take_row(numerals, numerals->rows, &tableau->objective[PART_PLAIN],
             &tableau->objective[PART_M]);
}

void numerals_init_tableau(Numerals *numerals, const Tableau *tableau) {
    numerals_init(numerals, tableau->row_count, tableau->form->columns.count);
    for (size_t i = 0; i < tableau->row_count; i++) {
        take_row(numerals, i, &tableau->rows[i], NULL);
    }
    numerals_take_objective(numerals, tableau);
}

void numerals_clear(Numerals *numerals) {
    for (size_t k = 0; numerals->cells && k < cell_count(numerals); k++) {
        numeral_clear(&numerals->cells[k]);
    }
    free(numerals->cells);
    *numerals = (Numerals){0};
}

void numerals_drop_row(Numerals *numerals, size_t row) {
    const size_t width = numerals->columns + 1;
    Numeral *gone = numeral_at(numerals, row, 0);
    for (size_t j = 0; j < width; j++) {
        numeral_clear(&gone[j]);
    }
    memmove(gone, gone + width, (cell_count(numerals) - (row + 1) * width) * sizeof *gone);
    numerals->rows--;
}
