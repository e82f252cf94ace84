#include "page/phrase.h"

#include <string.h>

#include "base/utf8.h"

typedef struct {
    Phrase *phrase;
    bool math, strong;
} Pen;

static bool is_plain_ascii(const char *text) {
    while (*text >= ' ' && *text <= '~') {
        text++;
    }
    return !*text;
}

/* Neighbouring words, and neighbouring symbols, become one span. */
static void put(const Pen *pen, SpanKind kind, const char *text) {
    Phrase *phrase = pen->phrase;
    Span *last = phrase->count ? &phrase->items[phrase->count - 1] : NULL;
    const bool joins = last && last->kind == kind && last->strong == pen->strong &&
                       (kind == SPAN_WORDS || kind == SPAN_SYMBOL);
    if (!*text) {
        return;
    }
    if (!joins && is_plain_ascii(text)) {
        *ARRAY_PUSH(*phrase) = (Span){kind, pen->strong, string_copy(text)};
        return;
    }
    Text whole = {0};
    if (joins) {
        text_add(&whole, last->text);
        free(last->text);
        phrase->count--;
    }
    utf8_add_printable(&whole, text);
    *ARRAY_PUSH(*phrase) = (Span){kind, pen->strong, text_take(&whole)};
}

static void put_owned(const Pen *pen, SpanKind kind, char *text) {
    put(pen, kind, text);
    free(text);
}

void phrase_add(Phrase *phrase, SpanKind kind, const char *text) {
    put(&(Pen){phrase, false, false}, kind, text);
}

static void put_number(const Pen *pen, SpanKind kind, mpq_srcptr value, bool as_factor) {
    const bool brackets = as_factor && mpq_sgn(value) < 0;
    put(pen, SPAN_SYMBOL, brackets ? "(" : "");
    put_owned(pen, kind, rational_string(value));
    put(pen, SPAN_SYMBOL, brackets ? ")" : "");
}

static void put_amount(const Pen *pen, const Amount *amount, bool as_factor) {
    if (mpq_sgn(amount->m) == 0) {
        put_number(pen, SPAN_NUMBER, amount->plain, as_factor);
    } else if (mpq_sgn(amount->plain) == 0) {
        put_number(pen, SPAN_M_TERM, amount->m, as_factor);
    } else {
        char *digits = rational_string(amount->plain);
        put(pen, SPAN_SYMBOL, as_factor ? "(" : "");
        put_number(pen, SPAN_M_TERM, amount->m, false);
        put(pen, SPAN_SYMBOL, *digits == '-' ? "-" : "+");
        put(pen, SPAN_NUMBER, digits + (*digits == '-'));
        put(pen, SPAN_SYMBOL, as_factor ? ")" : "");
        free(digits);
    }
}

static void put_phrase(const Pen *pen, const Phrase *other) {
    for (size_t k = 0; k < other->count; k++) {
        const Span *span = &other->items[k];
        put(&(Pen){pen->phrase, false, pen->strong || span->strong}, span->kind, span->text);
    }
}

static void put_argument(const Pen *pen, char code, va_list *arguments) {
    if (code == 's' || code == 'v') {
        put(pen, code == 's' ? SPAN_WORDS : SPAN_NAME, va_arg(*arguments, const char *));
    } else if (code == 'q' || code == 'Q') {
        put_number(pen, SPAN_NUMBER, va_arg(*arguments, mpq_srcptr), code == 'Q');
    } else if (code == 'a' || code == 'A') {
        put_amount(pen, va_arg(*arguments, const Amount *), code == 'A');
    } else if (code == 'p') {
        put_phrase(pen, va_arg(*arguments, const Phrase *));
    } else if (code == 'f' || code == 'e') {
        /* Adding 0 turns -0 into 0. */
        put_owned(pen, SPAN_DECIMAL,
                  string_printf("%.*g", code == 'f' ? 4 : 2, va_arg(*arguments, double) + 0.0));
    } else if (code == 'z') {
        put_owned(pen, pen->math ? SPAN_NUMBER : SPAN_WORDS,
                  string_printf("%zu", va_arg(*arguments, size_t)));
    } else if (code == 'n') {
        const size_t count = va_arg(*arguments, size_t);
        const char *noun = va_arg(*arguments, const char *);
        put_owned(pen, SPAN_WORDS, string_printf("%zu %s%s", count, noun, count == 1 ? "" : "s"));
    } else {
        put(pen, SPAN_WORDS, (const char[]){code, '\0'});
    }
}

static bool is_digit(uint32_t character) {
    return character >= '0' && character <= '9';
}

static bool is_letter(uint32_t character) {
    const uint32_t lower = character | 0x20;
    return (lower >= 'a' && lower <= 'z') || (character >= 0x391 && character <= 0x3C9);
}

/* One name, number, subscript or symbol of a template's mathematics. */
static const char *put_math(const Pen *pen, const char *at) {
    const char *end = at;
    const uint32_t first = utf8_next(&end);
    const SpanKind kind = first == '_'       ? SPAN_SUBSCRIPT
                          : is_letter(first) ? SPAN_NAME
                          : is_digit(first)  ? SPAN_NUMBER
                                             : SPAN_SYMBOL;
    if (kind == SPAN_SUBSCRIPT) {
        at = end++;
    }
    while (kind != SPAN_SYMBOL && is_digit((unsigned char)*end)) {
        end++;
    }
    put_owned(pen, kind, string_slice(at, (size_t)(end - at)));
    return end;
}

void say_list(Phrase *phrase, const char *template, va_list arguments) {
    Pen pen = {phrase, false, false};
    va_list rest;
    va_copy(rest, arguments);
    for (const char *at = template; *at;) {
        if (*at == '%') {
            put_argument(&pen, at[1], &rest);
            at += 2;
        } else if (*at == '$' || *at == '*') {
            *(*at == '$' ? &pen.math : &pen.strong) ^= true;
            at++;
        } else if (pen.math) {
            at = put_math(&pen, at);
        } else {
            const size_t length = strcspn(at, "%$*");
            put_owned(&pen, SPAN_WORDS, string_slice(at, length));
            at += length;
        }
    }
    va_end(rest);
}

void say(Phrase *phrase, const char *template, ...) {
    va_list arguments;
    va_start(arguments, template);
    say_list(phrase, template, arguments);
    va_end(arguments);
}

void say_next(Phrase *phrase, const char *template, ...) {
    Phrase sentence = {0};
    va_list arguments;
    va_start(arguments, template);
    say_list(&sentence, template, arguments);
    va_end(arguments);
    phrase_capitalise(&sentence);
    say(phrase, phrase->count && sentence.count ? " %p" : "%p", &sentence);
    phrase_clear(&sentence);
}

void phrase_clear(Phrase *phrase) {
    for (size_t k = 0; k < phrase->count; k++) {
        free(phrase->items[k].text);
    }
    free(phrase->items);
    *phrase = (Phrase){0};
}

void phrase_capitalise(Phrase *phrase) {
    char *first =
        phrase->count && phrase->items[0].kind == SPAN_WORDS ? phrase->items[0].text : NULL;
    if (first && *first >= 'a' && *first <= 'z') {
        *first = (char)(*first - 'a' + 'A');
    }
}

void span_text(Text *out, const Span *span) {
    const char *text = span->text;
    if (span->kind == SPAN_M_TERM) {
        const size_t sign = *text == '-';
        const size_t numerator = strcspn(text, "/");
        const bool is_one = numerator == sign + 1 && text[sign] == '1';
        text_add_bytes(out, text, is_one ? sign : numerator);
        text_add_char(out, 'M');
        text += numerator;
    } else if (span->kind == SPAN_SUBSCRIPT) {
        text_add_char(out, '_');
    }
    text_add(out, text);
}

void phrase_text(Text *out, const Phrase *phrase) {
    for (size_t k = 0; k < phrase->count; k++) {
        span_text(out, &phrase->items[k]);
    }
}

size_t phrase_width(const Phrase *phrase) {
    Text text = {0};
    phrase_text(&text, phrase);
    const size_t width = utf8_width(text_string(&text));
    text_clear(&text);
    return width;
}

/* "x = ≈0.33" reads better as "x ≈ 0.33". */
static void put_approximately(const Pen *pen) {
    Span *last = pen->phrase->count ? &pen->phrase->items[pen->phrase->count - 1] : NULL;
    const bool after_equals =
        last && last->kind == SPAN_SYMBOL && string_ends_with(last->text, "= ");
    if (after_equals) {
        last->text[strlen(last->text) - 2] = '\0';
    }
    put(pen, SPAN_SYMBOL, after_equals ? "≈ " : "≈");
}

void phrase_show_decimals(Phrase *phrase, size_t places, bool beside) {
    Phrase shown = {0};
    mpq_t value;
    mpq_init(value);
    for (size_t k = 0; k < phrase->count; k++) {
        const Span *span = &phrase->items[k];
        const Pen pen = {&shown, true, span->strong};
        const bool is_fraction = span->kind == SPAN_NUMBER && strchr(span->text, '/');
        if (!is_fraction || beside) {
            put(&pen, span->kind, span->text);
        }
        if (is_fraction) {
            Text decimal = {0};
            mpq_set_str(value, span->text, 10);
            put(&pen, SPAN_SYMBOL, beside ? " (" : "");
            if (!rational_format_decimal(&decimal, value, places)) {
                put_approximately(&pen);
            }
            put_owned(&pen, SPAN_DECIMAL, text_take(&decimal));
            put(&pen, SPAN_SYMBOL, beside ? ")" : "");
        }
    }
    mpq_clear(value);
    phrase_clear(phrase);
    *phrase = shown;
}
