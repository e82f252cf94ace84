#include "exact/adder.h"

void adder_init(Adder *adder) {
    mpz_inits(adder->denominator, adder->factor, adder->rest, NULL);
}

void adder_clear(Adder *adder) {
    mpz_clears(adder->denominator, adder->factor, adder->rest, NULL);
}

void adder_add_product(Adder *adder, mpq_ptr sum, mpq_srcptr a, mpq_srcptr b) {
    if (mpq_sgn(a) == 0 || mpq_sgn(b) == 0) {
        return;
    }
    mpz_mul(adder->denominator, mpq_denref(a), mpq_denref(b));
    mpz_tdiv_qr(adder->factor, adder->rest, mpq_denref(sum), adder->denominator);
    if (mpz_sgn(adder->rest) != 0) {
        mpz_gcd(adder->rest, adder->rest, adder->denominator);
        mpz_divexact(adder->factor, mpq_denref(sum), adder->rest);
        mpz_divexact(adder->denominator, adder->denominator, adder->rest);
        mpz_mul(mpq_numref(sum), mpq_numref(sum), adder->denominator);
        mpz_mul(mpq_denref(sum), mpq_denref(sum), adder->denominator);
    }
    mpz_mul(adder->factor, adder->factor, mpq_numref(a));
    mpz_addmul(mpq_numref(sum), adder->factor, mpq_numref(b));
}
