#include "practice/figures.h"

#include <string.h>

void figure_init(Figure *figure) {
    *figure = (Figure){.offset = NONE};
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_init(&figure->lanes[lane]);
    }
}

void figure_clear(Figure *figure) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_clear(&figure->lanes[lane]);
    }
}

void figure_set(Figure *figure, const Figure *value) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_set(&figure->lanes[lane], &value->lanes[lane]);
    }
}

void figure_set_amount(Figure *figure, const Amount *value) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_set(&figure->lanes[lane], value);
    }
}

void figure_negate(Figure *figure) {
    for (Lane lane = 0; lane < LANE_COUNT; lane++) {
        amount_negate(&figure->lanes[lane]);
    }
}

void figure_shown(Amount *shown, const Amount *value, const Figure *like) {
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

bool figure_agrees(const Figure *written, size_t places, const Figure *expected) {
    const Amount *value = &written->lanes[LANE_PAPER];
    const Amount *exact = &expected->lanes[LANE_EXACT];
    const Amount *paper = &expected->lanes[LANE_PAPER];
    return part_agrees(value->plain, written->places, places, exact->plain, paper->plain) &&
           part_agrees(value->m, written->places, places, exact->m, paper->m);
}

static size_t cell_count(const Figures *figures) {
    return (figures->rows + OBJECTIVE_ROWS) * (figures->columns + 1);
}

void figures_init(Figures *figures, size_t rows, size_t columns) {
    *figures = (Figures){.rows = rows, .columns = columns};
    figures->cells = NEW(Figure, cell_count(figures));
    for (size_t k = 0; k < cell_count(figures); k++) {
        figure_init(&figures->cells[k]);
    }
}

void figures_init_copy(Figures *copy, const Figures *figures) {
    figures_init(copy, figures->rows, figures->columns);
    copy->places = figures->places;
    for (size_t k = 0; k < cell_count(figures); k++) {
        const Figure *from = &figures->cells[k];
        figure_set(&copy->cells[k], from);
        copy->cells[k].offset = from->offset;
        copy->cells[k].places = from->places;
        copy->cells[k].negated = from->negated;
    }
}

static void take_row(Figures *figures, size_t row, const Row *plain, const Row *m) {
    for (size_t j = 0; j < plain->count; j++) {
        Figure *figure = figure_at(figures, row, j + 1 == plain->count ? figures->columns : j);
        for (Lane lane = 0; lane < LANE_COUNT; lane++) {
            row_get(figure->lanes[lane].plain, plain, j);
            if (m) {
                row_get(figure->lanes[lane].m, m, j);
            }
        }
        figure->offset = NONE;
    }
}

void figures_take_objective(Figures *figures, const Tableau *tableau) {
    take_row(figures, figures->rows, &tableau->objective[PART_PLAIN], &tableau->objective[PART_M]);
}

void figures_init_tableau(Figures *figures, const Tableau *tableau) {
    figures_init(figures, tableau->row_count, tableau->form->columns.count);
    for (size_t i = 0; i < tableau->row_count; i++) {
        take_row(figures, i, &tableau->rows[i], NULL);
    }
    figures_take_objective(figures, tableau);
}

void figures_clear(Figures *figures) {
    for (size_t k = 0; figures->cells && k < cell_count(figures); k++) {
        figure_clear(&figures->cells[k]);
    }
    free(figures->cells);
    *figures = (Figures){0};
}

void figures_drop_row(Figures *figures, size_t row) {
    const size_t width = figures->columns + 1;
    Figure *gone = figure_at(figures, row, 0);
    for (size_t j = 0; j < width; j++) {
        figure_clear(&gone[j]);
    }
    memmove(gone, gone + width, (cell_count(figures) - (row + 1) * width) * sizeof *gone);
    figures->rows--;
}
