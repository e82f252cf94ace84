#include "exact/adder.h"

#include "base/random.h"
#include "support/test.h"

TEST(a_sum_cancelled_at_the_end_equals_one_cancelled_at_every_term) {
    Random random = {1};
    Adder adder;
    Vector factors;
    mpq_t sum;
    mpq_t expected;
    adder_init(&adder);
    vector_init(&factors, 2);
    mpq_inits(sum, expected, NULL);
    for (int term = 1; term <= 300; term++) {
        for (size_t k = 0; k < factors.count; k++) {
            const long numerator = random_between(&random, -9, 9);
            mpq_set_si(factors.at[k], numerator, 1 + random_below(&random, 60));
            mpq_canonicalize(factors.at[k]);
        }
        adder_add_product(&adder, sum, factors.at[0], factors.at[1]);
        rational_add_product(expected, factors.at[0], factors.at[1]);
        if (term % 20 == 0) {
            mpq_canonicalize(sum);
            ck_assert(mpq_equal(sum, expected));
        }
    }
    mpq_clears(sum, expected, NULL);
    vector_clear(&factors);
    adder_clear(&adder);
}
