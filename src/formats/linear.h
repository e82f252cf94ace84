/* A sum of terms and a constant, while it is being read. */
#ifndef PIVOTLAB_FORMATS_LINEAR_H
#define PIVOTLAB_FORMATS_LINEAR_H

#include "problem/problem.h"

typedef struct {
    Terms terms;
    mpq_t constant;
} Linear;

static inline void linear_init(Linear *linear) {
    linear->terms = (Terms){0};
    mpq_init(linear->constant);
}

static inline void linear_clear(Linear *linear) {
    terms_clear(&linear->terms);
    mpq_clear(linear->constant);
}

#endif
