#include "practice/sketch.h"

#include "base/random.h"

enum { MOST_COLUMNS = 3 * SKETCH_SIDE, LARGEST_ENTRY = 1 << 30, WORK_OF_GCD = 6 };

/* A tableau times its determinant, which keeps it whole. Row m is z, and row m + 1 is w; both are
 * turned so that a negative entry improves. Column n is the right-hand side. */
typedef struct {
    int64_t at[SKETCH_SIDE + 2][MOST_COLUMNS + 1];
    int64_t determinant;
    size_t basis[SKETCH_SIDE];
    size_t m, n, first_artificial;
    uint32_t basic; /* a bit for each column */
    bool phase_one, bland;
} Slate;

static int64_t gcd(int64_t a, int64_t b) {
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

static void slate_size(Slate *slate, const Sketch *sketch) {
    slate->m = sketch->constraints;
    slate->first_artificial = sketch->variables;
    slate->determinant = 1;
    size_t artificials = 0;
    for (size_t i = 0; i < slate->m; i++) {
        const SketchRow *row = &sketch->rows[i];
        slate->first_artificial += row->relation != RELATION_EQ;
        artificials += row->relation != RELATION_LE && !sketch->dual;
        slate->determinant *= row->divisor;
    }
    slate->n = slate->first_artificial + artificials;
    slate->phase_one = artificials > 0;
    slate->bland = false;
    slate->basic = 0;
    for (size_t i = 0; i < slate->m + 2; i++) {
        for (size_t j = 0; j <= slate->n; j++) {
            slate->at[i][j] = 0;
        }
    }
}

static void slate_init(Slate *slate, const Sketch *sketch) {
    slate_size(slate, sketch);
    const int64_t one = slate->determinant;
    size_t slack = sketch->variables;
    size_t artificial = slate->first_artificial;
    for (size_t i = 0; i < slate->m; i++) {
        const SketchRow *row = &sketch->rows[i];
        const int64_t sign = sketch->dual && row->relation == RELATION_GE ? -1 : 1;
        int64_t *cells = slate->at[i];
        for (size_t j = 0; j < sketch->variables; j++) {
            cells[j] = sign * row->entries[j] * (one / row->divisor);
        }
        cells[slate->n] = sign * row->rhs * one;
        if (row->relation != RELATION_EQ) {
            slate->basis[i] = slack;
            cells[slack++] = row->relation == RELATION_LE ? one : -sign * one;
        }
        if (row->relation != RELATION_LE && !sketch->dual) {
            for (size_t j = 0; j <= slate->n; j++) {
                slate->at[slate->m + 1][j] -= cells[j];
            }
            slate->basis[i] = artificial;
            cells[artificial++] = one;
        }
        slate->basic |= 1U << slate->basis[i];
    }
    for (size_t j = 0; j < sketch->variables; j++) {
        slate->at[slate->m][j] = -one * sense_sign(sketch->sense) * sketch->costs[j];
    }
}

static const int64_t *objective_of(const Slate *slate) {
    return slate->at[slate->m + slate->phase_one];
}

static size_t live_columns(const Slate *slate) {
    return slate->phase_one ? slate->n : slate->first_artificial;
}

/* Bareiss's step: every division is exact. Returns false if a number grows too large. */
static bool slate_pivot(Slate *slate, size_t row, size_t column) {
    int64_t *unit = slate->at[row];
    const bool turns = unit[column] < 0;
    for (size_t j = 0; turns && j <= slate->n; j++) {
        unit[j] = -unit[j];
    }
    bool fits = true;
    for (size_t i = 0; i <= slate->m + slate->phase_one; i++) {
        int64_t *cells = slate->at[i];
        const int64_t factor = cells[column];
        for (size_t j = 0; i != row && j <= slate->n; j++) {
            const int64_t product = cells[j] * unit[column] - factor * unit[j];
            cells[j] = product ? product / slate->determinant : 0;
            fits = fits && cells[j] < LARGEST_ENTRY && cells[j] > -LARGEST_ENTRY;
        }
    }
    slate->determinant = unit[column];
    slate->basic ^= 1U << slate->basis[row] | 1U << column;
    slate->basis[row] = column;
    return fits;
}

static size_t entering_column(const Slate *slate) {
    const int64_t *objective = objective_of(slate);
    size_t best = NONE;
    for (size_t j = 0; j < live_columns(slate); j++) {
        if (objective[j] < 0 &&
            (best == NONE || (!slate->bland && objective[j] < objective[best]))) {
            best = j;
        }
    }
    return best;
}

static size_t leaving_row(const Slate *slate, size_t column) {
    size_t best = NONE;
    for (size_t i = 0; i < slate->m; i++) {
        if (slate->at[i][column] <= 0) {
            continue;
        }
        const int64_t order = best == NONE ? -1
                                           : slate->at[i][slate->n] * slate->at[best][column] -
                                                 slate->at[best][slate->n] * slate->at[i][column];
        if (order < 0 || (order == 0 && slate->basis[i] < slate->basis[best])) {
            best = i;
        }
    }
    return best;
}

/* Each returns STATUS_STOPPED with a pivot, or else the verdict. */
static Status choose_primal(const Slate *slate, size_t *row, size_t *column) {
    *column = entering_column(slate);
    if (*column == NONE) {
        return slate->phase_one ? STATUS_INFEASIBLE : STATUS_OPTIMAL;
    }
    *row = leaving_row(slate, *column);
    return *row == NONE ? STATUS_UNBOUNDED : STATUS_STOPPED;
}

static Status choose_dual(const Slate *slate, size_t *row, size_t *column) {
    const size_t n = slate->n;
    *row = 0;
    for (size_t i = 1; i < slate->m; i++) {
        const int64_t order = slate->at[i][n] - slate->at[*row][n];
        *row = order < 0 || (order == 0 && slate->basis[i] < slate->basis[*row]) ? i : *row;
    }
    const int64_t *cells = slate->at[*row];
    const int64_t *objective = objective_of(slate);
    *column = NONE;
    for (size_t j = 0; j < n; j++) {
        if (cells[j] < 0 &&
            (*column == NONE || objective[j] * cells[*column] > objective[*column] * cells[j])) {
            *column = j;
        }
    }
    return cells[n] >= 0 ? STATUS_OPTIMAL : *column == NONE ? STATUS_INFEASIBLE : STATUS_STOPPED;
}

static void count_ugly(Trial *trial, const Slate *slate, size_t row, long most_denominator) {
    const int64_t one = slate->determinant;
    for (size_t j = 0; one > most_denominator && j <= slate->n; j++) {
        const bool shown = j < live_columns(slate) || j == slate->n;
        if (shown && slate->at[row][j] != 0 && slate->at[row][j] != one) {
            trial->ugly += one > most_denominator * gcd(slate->at[row][j], one);
            trial->work += WORK_OF_GCD;
        }
    }
}

static bool is_level(const Slate *slate, size_t column) {
    return !(slate->basic >> column & 1) && objective_of(slate)[column] == 0;
}

static void inspect(Trial *trial, Slate *slate, bool dual, long most_denominator) {
    bool degenerate = false;
    for (size_t i = 0; i < slate->m; i++) {
        count_ugly(trial, slate, i, most_denominator);
        degenerate = degenerate || slate->at[i][slate->n] == 0;
    }
    for (size_t j = 0; dual && j < slate->n; j++) {
        degenerate = degenerate || is_level(slate, j);
    }
    count_ugly(trial, slate, slate->m + slate->phase_one, most_denominator);
    if (slate->phase_one && slate->basic >> slate->first_artificial == 0) {
        slate->phase_one = false;
        count_ugly(trial, slate, slate->m, most_denominator);
    }
    trial->degenerate += degenerate;
    trial->work += (slate->m + 2) * (slate->n + 1);
}

Trial sketch_try(const Sketch *sketch, size_t most_pivots, long most_denominator) {
    Slate slate;
    slate_init(&slate, sketch);
    Trial trial = {0};
    uint32_t seen[SKETCH_PIVOTS + 1];
    for (;; trial.pivots++) {
        inspect(&trial, &slate, sketch->dual, most_denominator);
        for (size_t k = 0; trial.stalls > 0 && k < trial.pivots; k++) {
            slate.bland = slate.bland || seen[k] == slate.basic;
        }
        seen[trial.pivots] = slate.basic;
        size_t row = NONE;
        size_t column = NONE;
        trial.status = (sketch->dual ? choose_dual : choose_primal)(&slate, &row, &column);
        if (trial.status != STATUS_STOPPED ||
            trial.pivots == size_min(most_pivots, SKETCH_PIVOTS)) {
            break;
        }
        trial.stalls += slate.at[row][slate.n] == 0;
        trial.phase_one_pivots += slate.phase_one;
        if (!slate_pivot(&slate, row, column)) {
            break;
        }
    }
    trial.cycles = slate.bland;
    for (size_t j = 0; trial.status == STATUS_OPTIMAL && j < slate.first_artificial; j++) {
        if (is_level(&slate, j)) {
            *(leaving_row(&slate, j) == NONE ? &trial.level_ray : &trial.level_edge) = true;
        }
    }
    return trial;
}

static bool rows_are_parallel(const SketchRow *a, const SketchRow *b, size_t count) {
    size_t lead = 0;
    while (lead + 1 < count && a->entries[lead] == 0) {
        lead++;
    }
    for (size_t j = 0; j < count; j++) {
        if (a->entries[j] * b->entries[lead] != b->entries[j] * a->entries[lead]) {
            return false;
        }
    }
    return true;
}

static size_t row_blemishes(const Sketch *sketch, size_t i) {
    const SketchRow *row = &sketch->rows[i];
    size_t used = 0;
    size_t positive = 0;
    int64_t common = row->rhs;
    for (size_t j = 0; j < sketch->variables; j++) {
        used += row->entries[j] != 0;
        positive += row->entries[j] > 0;
        common = common == 1 ? 1 : gcd(common, row->entries[j]);
    }
    size_t count =
        (size_t)(used < 2) + (2 * used < sketch->variables) + (positive == 0) + (common != 1);
    for (size_t other = 0; other < i; other++) {
        count += rows_are_parallel(row, &sketch->rows[other], sketch->variables);
    }
    return count;
}

static size_t column_blemishes(const Sketch *sketch, size_t j) {
    size_t used = 0;
    for (size_t i = 0; i < sketch->constraints; i++) {
        used += sketch->rows[i].entries[j] != 0;
    }
    size_t count = (size_t)(used == 0) + (sketch->costs[j] == 0);
    for (size_t other = 0; other < j; other++) {
        size_t i = 0;
        while (i < sketch->constraints &&
               sketch->rows[i].entries[j] == sketch->rows[i].entries[other]) {
            i++;
        }
        count += i == sketch->constraints && (i > 1 || sketch->costs[j] == sketch->costs[other]);
    }
    return count;
}

size_t sketch_blemishes(const Sketch *sketch) {
    size_t count = 0;
    for (size_t i = 0; i < sketch->constraints; i++) {
        count += row_blemishes(sketch, i);
    }
    for (size_t j = 0; j < sketch->variables; j++) {
        count += column_blemishes(sketch, j);
    }
    return count;
}

static uint64_t hash_numbers(uint64_t hash, const int *numbers, size_t count) {
    for (size_t k = 0; k < count; k++) {
        hash = random_mix(hash + (uint64_t)numbers[k] + 1);
    }
    return hash;
}

uint64_t sketch_hash(const Sketch *sketch) {
    uint64_t hash = hash_numbers(sketch->sense, sketch->costs, sketch->variables);
    for (size_t i = 0; i < sketch->constraints; i++) {
        const SketchRow *row = &sketch->rows[i];
        hash += hash_numbers(random_mix((uint64_t)row->rhs) + row->relation, row->entries,
                             sketch->variables);
    }
    return hash;
}

void sketch_to_problem(Problem *problem, const Sketch *sketch) {
    problem_init(problem);
    problem->sense = sketch->sense;
    for (size_t j = 0; j < sketch->variables; j++) {
        char *name = string_printf("x%zu", j + 1);
        mpq_set_si(problem_add_variable(problem, name)->cost, sketch->costs[j], 1);
        free(name);
    }
    mpq_t entry;
    mpq_init(entry);
    for (size_t i = 0; i < sketch->constraints; i++) {
        const SketchRow *row = &sketch->rows[i];
        Constraint *constraint = problem_add_constraint(problem, NULL, row->relation);
        for (size_t j = 0; j < sketch->variables; j++) {
            mpq_set_si(entry, row->entries[j], (unsigned long)row->divisor);
            mpq_canonicalize(entry);
            terms_add(&constraint->terms, j, entry);
        }
        terms_tidy(&constraint->terms);
        mpq_set_si(constraint->rhs, row->rhs, 1);
    }
    mpq_clear(entry);
}
