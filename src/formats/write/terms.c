#include <string.h>

#include "base/utf8.h"
#include "formats/write/writers.h"

enum { LINE_BYTES = 78, PLAIN_ZEROS = 20 };

/* A long run of final zeros becomes an exponent, which keeps 1e1000 within the limit on digits. */
static void write_integer(Text *out, mpz_srcptr value) {
    const size_t start = out->length;
    out->length += strlen(mpz_get_str(text_reserve(out, mpz_sizeinbase(value, 10) + 2), 10, value));
    size_t zeros = 0;
    while (start + zeros + 1 < out->length && out->bytes[out->length - 1 - zeros] == '0' &&
           zeros < 1000) {
        zeros++;
    }
    if (zeros > PLAIN_ZEROS) {
        text_truncate(out, out->length - zeros);
        text_printf(out, "e%zu", zeros);
    }
}

void write_fraction(Text *out, mpq_srcptr value) {
    write_integer(out, mpq_numref(value));
    if (!rational_is_integer(value)) {
        text_add_char(out, '/');
        write_integer(out, mpq_denref(value));
    }
}

void write_decimal(Text *out, mpq_srcptr value) {
    if (rational_is_integer(value)) {
        write_integer(out, mpq_numref(value));
        return;
    }
    Text digits = {0};
    rational_format_decimal(&digits, value, mpz_sizeinbase(mpq_denref(value), 2));
    const char *text = text_string(&digits);
    const size_t skipped = strspn(text, "-0.");
    const size_t places = strlen(strchr(text, '.') + 1);
    if (skipped > PLAIN_ZEROS && places <= 1000) {
        text_printf(out, "%s%se-%zu", *text == '-' ? "-" : "", text + skipped, places);
    } else {
        text_add(out, text);
    }
    text_clear(&digits);
}

SumWriter sum_start(Text *out, NumberWriter *write_number, bool sign_ends_line) {
    size_t line = out->length;
    while (line > 0 && out->bytes[line - 1] != '\n') {
        line--;
    }
    return (SumWriter){out, write_number, sign_ends_line, line, 0};
}

void sum_add(SumWriter *sum, mpq_srcptr coefficient, const char *name) {
    Text *out = sum->out;
    Text term = {0};
    sum->write_number(&term, coefficient);
    const bool negative = mpq_sgn(coefficient) < 0;
    const char *size = text_string(&term) + negative;
    size = *name && strcmp(size, "1") == 0 ? "" : size;
    const char *sign = negative ? "-" : "+";
    if (sum->count++ == 0) {
        text_add(out, negative ? "-" : "");
    } else if (out->length - sum->line + term.length + strlen(name) + 4 <= LINE_BYTES) {
        text_printf(out, " %s ", sign);
    } else {
        text_printf(out, "%s%s\n", sum->sign_ends_line ? " " : "", sum->sign_ends_line ? sign : "");
        sum->line = out->length;
        text_printf(out, "    %s ", sum->sign_ends_line ? " " : sign);
    }
    text_printf(out, "%s%s%s", size, *size && *name ? " " : "", name);
    text_clear(&term);
}

void sum_add_row(SumWriter *sum, const Problem *problem, const Constraint *row) {
    for (size_t k = 0; k < row->terms.count; k++) {
        const Term *term = &row->terms.items[k];
        sum_add(sum, term->coefficient, problem->variables.items[term->index].name);
    }
    if (row->terms.count == 0) {
        text_printf(sum->out, "0 %s", problem->variables.items[0].name);
    }
    text_printf(sum->out, " %s ", relation_ascii(row->relation));
    sum->write_number(sum->out, row->rhs);
    text_add_char(sum->out, '\n');
}

void write_title_comment(Text *out, const Problem *problem, const char *marker) {
    if (problem->title) {
        text_printf(out, "%s ", marker);
        utf8_add_printable(out, problem->title);
        text_add_char(out, '\n');
    }
}
