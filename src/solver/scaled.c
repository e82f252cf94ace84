#include "solver/scaled.h"

#include "solver/field.h"

enum {
    BALANCING_PASSES = 8,
    EXPONENT_LIMIT = 100, /* keeps every product of a few numbers within range */
};

static const double FAR_BOUND = 1e13;

/* Powers of two: an entry is multiplied by those of its row and its column. */
typedef struct {
    double *rows, *columns;
} Exponents;

typedef ARRAY(double) Sample;

/* Close to log2 |value|, and unlike log2 the same on every machine. */
static double magnitude(mpz_srcptr value) {
    long exponent = 0;
    const double fraction = fabs(mpz_get_d_2exp(&exponent, value));
    return (double)exponent + 2 * fraction - 2;
}

/* value * 2^shift, for a whole shift. */
static double shifted(mpz_srcptr value, double shift) {
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, value);
    return ldexp(fraction,
                 (int)larger(-EXPONENT_LIMIT, smaller((double)exponent + shift, EXPONENT_LIMIT)));
}

/* Gives each line the exponent that brings the mean magnitude of its entries to 0. */
static void balance(double *exponents, const Sparse *magnitudes, const double *across) {
    for (size_t i = 0; i < magnitudes->ends.count; i++) {
        const Line line = sparse_line(magnitudes, i);
        double sum = 0;
        for (size_t k = 0; k < line.count; k++) {
            sum += line.at[k].value + across[line.at[k].index];
        }
        exponents[i] = line.count > 0 ? -sum / (double)line.count : 0;
    }
}

/* Gives each line the whole exponent that brings its largest entry near 1. */
static void level(double *exponents, const Sparse *magnitudes, const double *across) {
    for (size_t i = 0; i < magnitudes->ends.count; i++) {
        const Line line = sparse_line(magnitudes, i);
        double largest = line.count > 0 ? -INFINITY : 0;
        for (size_t k = 0; k < line.count; k++) {
            largest = larger(largest, line.at[k].value + across[line.at[k].index]);
        }
        exponents[i] = -floor(largest + 0.5);
    }
}

static void choose_exponents(Exponents exponents, const Model *model) {
    Sparse columns = {0};
    Sparse rows = {0};
    for (size_t j = 0; j < model->variables; j++) {
        for (size_t k = model->starts[j]; k < model->starts[j + 1]; k++) {
            entries_add(&columns.entries, model->row_of[k],
                        magnitude(model->entries.numerators[k]));
        }
        sparse_end_line(&columns);
    }
    sparse_transpose(&rows, &columns, model->rows);
    for (size_t pass = 0; pass < BALANCING_PASSES; pass++) {
        balance(exponents.rows, &rows, exponents.columns);
        balance(exponents.columns, &columns, exponents.rows);
    }
    level(exponents.rows, &rows, exponents.columns);
    level(exponents.columns, &columns, exponents.rows);
    for (size_t i = 0; i < model->rows; i++) {
        exponents.columns[model->variables + i] = -exponents.rows[i];
    }
    sparse_clear(&columns);
    sparse_clear(&rows);
}

static void sample_add(Sample *sample, const Row *numbers, const double *exponents, int sign) {
    for (size_t i = 0; i < numbers->count; i++) {
        if (row_sign(numbers, i) != 0) {
            *ARRAY_PUSH(*sample) = magnitude(numbers->numerators[i]) + sign * exponents[i];
        }
    }
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The whole exponent that brings the median near 1. Frees the sample. */
static double sample_finish(Sample *sample) {
    if (sample->count == 0) {
        return 0;
    }
    qsort(sample->items, sample->count, sizeof(double), by_value);
    const double median = sample->items[(sample->count - 1) / 2];
    free(sample->items);
    return -floor(median);
}

static double *convert(const Row *numbers, const double *exponents, int sign, double shift) {
    double *converted = NEW(double, numbers->count);
    for (size_t i = 0; i < numbers->count; i++) {
        if (row_sign(numbers, i) != 0) {
            converted[i] = shifted(numbers->numerators[i], sign * exponents[i] + shift);
        }
    }
    return converted;
}

static void convert_limits(Scaled *scaled, const Model *model, Exponents exponents) {
    Sample sample = {0};
    sample_add(&sample, &model->rhs, exponents.rows, 1);
    sample_add(&sample, &model->lower.values, exponents.columns, -1);
    sample_add(&sample, &model->upper.values, exponents.columns, -1);
    const double shift = sample_finish(&sample);
    scaled->rhs = convert(&model->rhs, exponents.rows, 1, shift);
    scaled->lower = convert(&model->lower.values, exponents.columns, -1, shift);
    scaled->upper = convert(&model->upper.values, exponents.columns, -1, shift);
    for (size_t j = 0; j < model->columns; j++) {
        if (!model->lower.finite[j] || scaled->lower[j] < -FAR_BOUND) {
            scaled->lower[j] = -INFINITY;
        }
        if (!model->upper.finite[j] || scaled->upper[j] > FAR_BOUND) {
            scaled->upper[j] = INFINITY;
        }
    }
}

void scaled_init(Scaled *scaled, const Model *model) {
    *scaled = (Scaled){0};
    const Exponents exponents = {NEW(double, model->rows), NEW(double, model->columns)};
    choose_exponents(exponents, model);
    for (size_t j = 0; j < model->columns; j++) {
        for (size_t k = model->starts[j]; k < model->starts[j + 1]; k++) {
            const size_t i = model->row_of[k];
            entries_add(
                &scaled->columns.entries, i,
                shifted(model->entries.numerators[k], exponents.rows[i] + exponents.columns[j]));
        }
        sparse_end_line(&scaled->columns);
    }
    sparse_transpose(&scaled->rows, &scaled->columns, model->rows);
    Sample sample = {0};
    sample_add(&sample, &model->costs, exponents.columns, 1);
    scaled->costs = convert(&model->costs, exponents.columns, 1, sample_finish(&sample));
    convert_limits(scaled, model, exponents);
    free(exponents.rows);
    free(exponents.columns);
}

void scaled_clear(Scaled *scaled) {
    sparse_clear(&scaled->columns);
    sparse_clear(&scaled->rows);
    free(scaled->costs);
    free(scaled->lower);
    free(scaled->upper);
    free(scaled->rhs);
}
