#include "exact/vector.h"

#include "base/memory.h"

void vector_init(Vector *vector, size_t count) {
    *vector = (Vector){NEW(mpq_t, count), count};
    for (size_t i = 0; i < count; i++) {
        mpq_init(vector->at[i]);
    }
}

void vector_init_copy(Vector *copy, const Vector *vector) {
    *copy = (Vector){NEW(mpq_t, vector->count), vector->count};
    for (size_t i = 0; i < vector->count; i++) {
        rational_init_copy(copy->at[i], vector->at[i]);
    }
}

void vector_init_whole(Vector *whole, mpq_ptr factor, const Vector *vector) {
    mpq_set_ui(factor, 1, 1);
    for (size_t i = 0; i < vector->count; i++) {
        rational_cover_denominator(mpq_numref(factor), vector->at[i]);
    }
    vector_init(whole, vector->count);
    for (size_t i = 0; i < vector->count; i++) {
        rational_times_multiple(mpq_numref(whole->at[i]), vector->at[i], mpq_numref(factor));
    }
}

void vector_clear(Vector *vector) {
    for (size_t i = 0; i < vector->count; i++) {
        mpq_clear(vector->at[i]);
    }
    free(vector->at);
    *vector = (Vector){0};
}

void vector_reset(Vector *vector, size_t count) {
    vector_clear(vector);
    vector_init(vector, count);
}

bool vector_equals(const Vector *a, const Vector *b) {
    bool equal = a->count == b->count;
    for (size_t i = 0; equal && i < a->count; i++) {
        equal = mpq_equal(a->at[i], b->at[i]);
    }
    return equal;
}

bool vector_is_zero(const Vector *vector) {
    for (size_t i = 0; i < vector->count; i++) {
        if (mpq_sgn(vector->at[i]) != 0) {
            return false;
        }
    }
    return true;
}
