#include "practice/reading.h"

#include "method/signs.h"

/* Only so many columns are tried as the entering one. In a tall tableau each try costs more, and
 * a slip hides less of what was meant. */
enum { MOST_ENTERING = 8, MOST_ENTERING_IF_TALL = 2, TALL = 6, MOST_BOOKKEEPING = 6 };

typedef struct {
    Reading *best;
    bool found;
    const Paper *paper;
    Manner manner;
    const Desk *phase_one; /* the unfinished phase I that the desk at hand has left, or NULL */
} Search;

/* Points at the cell that decides a choice, and gives objective entries the student's sign. */
static void place_choice(Finding *finding, const Desk *desk, const char *const *names) {
    const Numerals *numerals = &desk->numerals;
    size_t row = numerals->rows;
    size_t column = numerals->columns;
    for (size_t i = 0; i < numerals->rows; i++) {
        row = names[desk->run.tableau.basis[i]] == finding->row ? i : row;
    }
    for (size_t j = 0; j < numerals->columns; j++) {
        column = names[j] == finding->column ? j : column;
    }
    const Numeral *cell = numeral_at(numerals, row, column);
    finding->offset = cell->offset;
    numeral_shown(&finding->written, &finding->written, cell);
    numeral_shown(&finding->right, &finding->right, cell);
}

static void find_unpriced(Finding *finding, const Desk *desk, const char *const *names) {
    const Numerals *numerals = &desk->numerals;
    const size_t column = desk->run.tableau.basis[desk_unpriced_row(desk)];
    const Working working = {&desk->run, numerals, ACTION_PRICE_OUT, NONE, NONE, NULL};
    Numerals right;
    working_result(&right, &working);
    finding->mistake = MISTAKE_NOT_PRICED_OUT;
    finding->cells = 1;
    working_describe(finding, &working, &right, names, numeral_at(numerals, numerals->rows, column),
                     numerals->rows, column);
    numerals_clear(&right);
}

static bool is_unpriced(const Desk *desk) {
    return !desk->run.tableau.priced && desk_unpriced_row(desk) != NONE;
}

bool desk_allows_stop(Finding *finding, const Desk *desk, const char *const *names) {
    if (is_unpriced(desk)) {
        find_unpriced(finding, desk, names);
        return false;
    }
    if (referee_allows_stop(finding, &(Referee){.run = &desk->run, .names = names})) {
        return true;
    }
    place_choice(finding, desk, names);
    return false;
}

/* The rounded numbers may have led to another pivot, and a cycle to Bland's rule. */
static bool is_excused(const Search *search, const Desk *desk, Referee referee, size_t row,
                       size_t column) {
    Desk other;
    desk_init_copy(&other, desk);
    desk_load(&other, LANE_PAPER);
    referee.run = &other.run;
    Finding unused;
    finding_init(&unused);
    bool excused = referee_allows_pivot(&unused, &referee, row, column);
    other.run.settings.rule = RULE_BLAND;
    excused =
        excused || (search->manner.cycled && referee_allows_pivot(&unused, &referee, row, column));
    finding_clear(&unused);
    desk_clear(&other);
    return excused;
}

static void judge_pivot(Reading *reading, const Search *search, const char *const *names) {
    const Desk *desk = &reading->from;
    const Numerals *numerals = &desk->numerals;
    size_t *heights = NEW(size_t, numerals->rows);
    for (size_t i = 0; i < numerals->rows; i++) {
        heights[i] = numeral_at(numerals, i, numerals->columns)->offset;
    }
    const Referee referee = {&desk->run, names, search->manner.demands, heights};
    if (referee_allows_pivot(&reading->choice, &referee, reading->row, reading->column) ||
        is_excused(search, desk, referee, reading->row, reading->column)) {
        reading->choice.mistake = MISTAKE_NONE;
    } else {
        place_choice(&reading->choice, desk, names);
    }
    free(heights);
}

static void judge_step(Reading *reading, const Search *search) {
    const Desk *desk = &reading->from;
    const char **names = names_completed(reading->audit.names, desk->run.form);
    finding_init(&reading->choice);
    if (search->phase_one && desk_allows_stop(&reading->choice, search->phase_one, names)) {
        /* Phase I had shown that no point is feasible. */
        const Numerals *numerals = &search->phase_one->numerals;
        const Numeral *value = numeral_at(numerals, numerals->rows, numerals->columns);
        reading->choice.mistake = MISTAKE_WRONG_VERDICT;
        reading->choice.offset = value->offset;
    } else if (!search->phase_one && reading->action == ACTION_PIVOT) {
        if (is_unpriced(desk)) {
            find_unpriced(&reading->choice, desk, names);
        } else {
            judge_pivot(reading, search, names);
        }
    }
    free(names);
}

void reading_clear(Reading *reading) {
    desk_clear(&reading->from);
    finding_clear(&reading->choice);
    audit_clear(&reading->audit);
}

static bool is_settled(const Search *search) {
    return search->found && search->best->audit.cost == 0 &&
           search->best->choice.mistake == MISTAKE_NONE;
}

/* The closer fit wins; among equals, the step that is allowed, and then the first tried. */
static bool try_step(Search *search, const Desk *desk, Action action, size_t row, size_t column) {
    if (is_settled(search)) {
        return false;
    }
    Reading reading = {.action = action, .row = row, .column = column};
    const Working working = {&desk->run, &desk->numerals, action, row, column, NULL};
    audit_init(&reading.audit, search->paper, desk, working, search->manner.plain_value);
    /* Few students walk out of phase I, so a slip elsewhere is likelier. */
    reading.audit.cost += search->phase_one && reading.audit.cost != NONE ? COST_NAMED : 0;
    const size_t cost = reading.audit.cost;
    if (cost == NONE || (search->found && cost > search->best->audit.cost)) {
        audit_clear(&reading.audit);
        return false;
    }
    desk_init_copy(&reading.from, desk);
    judge_step(&reading, search);
    if (search->found && cost == search->best->audit.cost &&
        (reading.choice.mistake != MISTAKE_NONE || search->best->choice.mistake == MISTAKE_NONE)) {
        reading_clear(&reading);
        return false;
    }
    if (search->found) {
        reading_clear(search->best);
    }
    *search->best = reading;
    search->found = true;
    return true;
}

/* The nonbasic columns that could have entered: first those that the paper shows as basic, then
 * those that improve the objective. */
static size_t list_entering(size_t *columns, const Search *search, const Desk *desk) {
    const Tableau *tableau = &desk->run.tableau;
    size_t *basis = NEW(size_t, search->paper->cells.rows);
    const size_t shown = paper_basis(basis, search->paper, desk->run.form, false);
    int *ranks = NEW(int, desk->numerals.columns);
    for (size_t j = 0; j < tableau->column_count; j++) {
        ranks[j] = column_merit(tableau, j) > 0;
    }
    for (size_t k = 0; k < shown; k++) {
        ranks[basis[k]] = 2;
    }
    const size_t most = tableau->row_count < TALL ? MOST_ENTERING : MOST_ENTERING_IF_TALL;
    size_t count = 0;
    for (int rank = 2; rank >= 0; rank--) {
        for (size_t j = 0; count < most && j < tableau->column_count; j++) {
            if (ranks[j] == rank && !tableau_is_basic(tableau, j) && desk_uses_column(desk, j)) {
                columns[count++] = j;
            }
        }
    }
    free(ranks);
    free(basis);
    return count;
}

static void try_pivots(Search *search, const Desk *desk) {
    size_t columns[MOST_ENTERING];
    const size_t count = list_entering(columns, search, desk);
    const size_t rows = desk->numerals.rows;
    for (size_t k = 0; k < count && !is_settled(search); k++) {
        const size_t advised = run_step_for_column(&desk->run, columns[k]).row;
        for (size_t i = 0; i < rows; i++) {
            try_step(search, desk, ACTION_PIVOT, (i + (advised == NONE ? 0 : advised)) % rows,
                     columns[k]);
        }
    }
}

static void try_without_pivot(Search *search, const Desk *desk) {
    if (desk->run.tableau.priced) {
        try_step(search, desk, ACTION_COPY, NONE, NONE);
    } else {
        try_step(search, desk, ACTION_PRICE_OUT, NONE, NONE);
        try_step(search, desk, ACTION_PRICE_PARTLY, NONE, NONE);
    }
}

/* Tries something at the desk, and after each piece of bookkeeping that can follow. */
static void try_each_stage(Search *search, const Desk *start, void (*try)(Search *, const Desk *)) {
    Desk desks[MOST_BOOKKEEPING + 1];
    size_t count = 0;
    for (bool more = true; more && count <= MOST_BOOKKEEPING && !is_settled(search); count++) {
        Desk *desk = &desks[count];
        desk_init_copy(desk, count ? desk - 1 : start);
        more = count == 0 || desk_advance(desk);
        if (count > 0 && desk[-1].run.stage.phase == PHASE_ONE &&
            desk->run.stage.phase != PHASE_ONE &&
            first_positive_artificial(&desk[-1].run.tableau) != NONE) {
            search->phase_one = desk - 1;
        }
        if (more && run_advise(&desk->run).step.kind != STEP_HAND_OVER) {
            try(search, desk);
        }
    }
    search->phase_one = NULL;
    while (count > 0) {
        desk_clear(&desks[--count]);
    }
}

/* Of two equal unit columns with no label, the wrong one may have been taken as basic. */
static bool may_leap(const Search *search) {
    return !search->found || search->best->audit.cost > 0 ||
           search->best->choice.mistake == MISTAKE_NOT_PRICED_OUT;
}

/* Tableaux have been left out, or a slip was only in the copying and has gone again. */
static void try_leaps(Search *search, const Desk *desk) {
    size_t *basis = NEW(size_t, search->paper->cells.rows);
    const size_t count = paper_basis(basis, search->paper, desk->run.form, false);
    for (int last = 0; last <= 1 && may_leap(search); last++) {
        Desk there;
        const bool is_basis = desk_init_true(&there, desk, basis, count, last);
        Reading leap;
        Search aside = {.best = &leap, .paper = search->paper, .manner = search->manner};
        if (is_basis &&
            (search->manner.spoilt || run_advise(&there.run).situation < SITUATION_OUTSIDE) &&
            try_step(&aside, &there, ACTION_COPY, NONE, NONE)) {
            if (leap.audit.cost == 0 && try_step(search, &there, ACTION_COPY, NONE, NONE)) {
                search->best->leaps = true;
            }
            reading_clear(&leap);
        }
        desk_clear(&there);
    }
    free(basis);
}

bool reading_init(Reading *reading, const Paper *paper, const Desk *desk, Manner manner) {
    Search search = {.best = reading, .paper = paper, .manner = manner};
    /* The first tableau is most likely the start, and any other a pivot. */
    const bool first = !numerals_row_is_written(&desk->numerals, desk->numerals.rows);
    try_each_stage(&search, desk, first ? try_without_pivot : try_pivots);
    try_each_stage(&search, desk, first ? try_pivots : try_without_pivot);
    try_leaps(&search, desk);
    return search.found;
}
