#include "exact/amount.h"

void amount_init(Amount *amount) {
    mpq_init(amount->plain);
    mpq_init(amount->m);
}

void amount_clear(Amount *amount) {
    mpq_clear(amount->plain);
    mpq_clear(amount->m);
}

void amount_set(Amount *amount, const Amount *value) {
    mpq_set(amount->plain, value->plain);
    mpq_set(amount->m, value->m);
}

void amount_negate(Amount *amount) {
    mpq_neg(amount->plain, amount->plain);
    mpq_neg(amount->m, amount->m);
}

void amount_abs(Amount *amount) {
    if (amount_sign(amount) < 0) {
        amount_negate(amount);
    }
}

void amount_multiply(Amount *amount, mpq_srcptr factor) {
    mpq_mul(amount->plain, amount->plain, factor);
    mpq_mul(amount->m, amount->m, factor);
}

void amount_divide(Amount *amount, mpq_srcptr divisor) {
    mpq_div(amount->plain, amount->plain, divisor);
    mpq_div(amount->m, amount->m, divisor);
}

void amount_add(Amount *sum, const Amount *term) {
    mpq_add(sum->plain, sum->plain, term->plain);
    mpq_add(sum->m, sum->m, term->m);
}

int amount_sign(const Amount *amount) {
    return mpq_sgn(amount->m) != 0 ? mpq_sgn(amount->m) : mpq_sgn(amount->plain);
}

int amount_compare(const Amount *a, const Amount *b) {
    const int order = mpq_cmp(a->m, b->m);
    return order != 0 ? order : mpq_cmp(a->plain, b->plain);
}
