/* The two arithmetics that elimination works in: floating point, which rounds, and the integers
 * modulo a prime, which are exact. A double holds a number of either. */
#ifndef PIVOTLAB_SOLVER_FIELD_H
#define PIVOTLAB_SOLVER_FIELD_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t prime; /* below 2^31, so that a product fits a word; 0 for floating point */
} Field;

/* The field of the next prime down. After floating point comes the largest prime. */
Field field_next(Field field);
double field_inverse(Field field, double value);

/* a + b * c. */
static inline double field_add_product(Field field, double a, double b, double c) {
    if (!field.prime) {
        return a + b * c;
    }
    return (uint32_t)(((uint32_t)a + (uint64_t)(uint32_t)b * (uint32_t)c) % field.prime);
}

static inline double field_product(Field field, double a, double b) {
    return field_add_product(field, 0, a, b);
}

/* Of a number that is not 0. */
static inline double field_negative(Field field, double value) {
    return field.prime - value;
}

/* Unlike fmax and fmin, these compile to one instruction. */
static inline double larger(double a, double b) {
    return a > b ? a : b;
}

static inline double smaller(double a, double b) {
    return a < b ? a : b;
}

/* Takes in what rounding leaves of a cancellation; no residue but 0 is so small. */
static inline bool is_negligible(double value) {
    return fabs(value) < 1e-14;
}

/* Whether it is safe to divide by `value`, in a column whose greatest size is `largest`. */
static inline bool field_can_pivot(Field field, double value, double largest) {
    return field.prime || (fabs(value) > 1e-11 && fabs(value) >= 0.1 * largest);
}

#endif
