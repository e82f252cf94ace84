#include "base/memory.h"
#include "support/test.h"

static const char *const readings[][2] = {
    {"0.1", "1/10"},  {"010", "10"},     {"2/4", "1/2"},
    {"-.5", "-1/2"},  {"2.5e-1", "1/4"}, {"3.", "3"},
    {"+1e3", "1000"}, {"1.5/0.5", "3"},  {"12345678901234567890123", "12345678901234567890123"},
};

TEST_EACH(numbers_are_read_exactly, COUNT_OF(readings)) {
    mpq_t value;
    mpq_init(value);
    ck_assert_int_eq(rational_parse(value, readings[round][0]), NUMBER_OK);
    assert_rational(value, readings[round][1]);
    mpq_clear(value);
}

TEST(what_gmp_would_accept_is_refused) {
    mpq_t value;
    mpq_init(value);
    ck_assert_int_eq(rational_parse(value, "1/0"), NUMBER_ZERO_DENOMINATOR);
    ck_assert_int_eq(rational_parse(value, "1 2"), NUMBER_MISSING);
    ck_assert_int_eq(rational_parse(value, "."), NUMBER_MISSING);
    ck_assert_int_eq(rational_parse(value, "1e99999999999999999999"), NUMBER_EXPONENT_TOO_LARGE);
    Text digits = {0};
    text_repeat(&digits, "7", 1000);
    ck_assert_int_eq(rational_parse(value, text_string(&digits)), NUMBER_OK);
    text_add(&digits, "7");
    ck_assert_int_eq(rational_parse(value, text_string(&digits)), NUMBER_TOO_LONG);
    text_clear(&digits);
    mpq_clear(value);
}

static const struct {
    const char *value, *decimal;
    bool exact;
} roundings[] = {
    {"2/3", "0.67", false}, {"-1/8", "-0.13", false},    {"5/2", "2.5", true},
    {"30", "30", true},     {"999/1000", "1.00", false}, {"0", "0", true},
};

TEST_EACH(decimals_say_whether_they_are_rounded, COUNT_OF(roundings)) {
    mpq_t value;
    mpq_init(value);
    rational_parse(value, roundings[round].value);
    Text text = {0};
    ck_assert(rational_format_decimal(&text, value, 2) == roundings[round].exact);
    ck_assert_str_eq(text_string(&text), roundings[round].decimal);
    text_clear(&text);
    mpq_clear(value);
}
