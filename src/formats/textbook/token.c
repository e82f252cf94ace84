#include "formats/textbook/token.h"

#include "base/utf8.h"

/* Sorted by first letter, with a phrase before any that begins it. A space stands for any run of
 * spaces and hyphens, or none. */
static const struct {
    const char *phrase;
    TokenKind kind;
} keywords[] = {
    {"and", TOKEN_AND},
    {"any sign", TOKEN_FREE},
    {"are", TOKEN_IS},
    {"assume that", TOKEN_AND},
    {"being", TOKEN_IS},
    {"binary", TOKEN_BINARY},
    {"can be negative", TOKEN_FREE},
    {"cannot be negative", TOKEN_NONNEGATIVE},
    {"constraints", TOKEN_SUBJECT_TO},
    {"for", TOKEN_FOR},
    {"free", TOKEN_FREE},
    {"in", TOKEN_IN},
    {"inf", TOKEN_INFINITY},
    {"infinity", TOKEN_INFINITY},
    {"int", TOKEN_INTEGER},
    {"integer", TOKEN_INTEGER},
    {"integers", TOKEN_INTEGER},
    {"integral", TOKEN_INTEGER},
    {"is", TOKEN_IS},
    {"max", TOKEN_MAX},
    {"maximize", TOKEN_MAX},
    {"maximise", TOKEN_MAX},
    {"maximum", TOKEN_MAX},
    {"maximizes", TOKEN_MAX},
    {"maximises", TOKEN_MAX},
    {"maximiser", TOKEN_MAX},
    {"maximizar", TOKEN_MAX},
    {"maximiere", TOKEN_MAX},
    {"min", TOKEN_MIN},
    {"minimize", TOKEN_MIN},
    {"minimise", TOKEN_MIN},
    {"minimum", TOKEN_MIN},
    {"minimizes", TOKEN_MIN},
    {"minimises", TOKEN_MIN},
    {"minimiser", TOKEN_MIN},
    {"minimizar", TOKEN_MIN},
    {"minimiere", TOKEN_MIN},
    {"may be negative", TOKEN_FREE},
    {"must be", TOKEN_IS},
    {"non negative", TOKEN_NONNEGATIVE},
    {"non neg", TOKEN_NONNEGATIVE},
    {"non positive", TOKEN_NONPOSITIVE},
    {"note that", TOKEN_AND},
    {"not restricted", TOKEN_FREE},
    {"no sign restriction", TOKEN_FREE},
    {"no restriction", TOKEN_FREE},
    {"or", TOKEN_OR},
    {"restrictions", TOKEN_SUBJECT_TO},
    {"s. t.", TOKEN_SUBJECT_TO},
    {"s.t", TOKEN_SUBJECT_TO},
    {"s. to", TOKEN_SUBJECT_TO},
    {"s/t", TOKEN_SUBJECT_TO},
    {"st", TOKEN_SUBJECT_TO},
    {"s.a.", TOKEN_SUBJECT_TO},
    {"s.a", TOKEN_SUBJECT_TO},
    {"s.c.", TOKEN_SUBJECT_TO},
    {"should be", TOKEN_IS},
    {"so that", TOKEN_SUBJECT_TO},
    {"sub to", TOKEN_SUBJECT_TO},
    {"sub. to", TOKEN_SUBJECT_TO},
    {"subj to", TOKEN_SUBJECT_TO},
    {"subj. to", TOKEN_SUBJECT_TO},
    {"subject to", TOKEN_SUBJECT_TO},
    {"subjected to", TOKEN_SUBJECT_TO},
    {"such that", TOKEN_SUBJECT_TO},
    {"sujeto a", TOKEN_SUBJECT_TO},
    {"sujeito a", TOKEN_SUBJECT_TO},
    {"sign free", TOKEN_FREE},
    {"sign unrestricted", TOKEN_FREE},
    {"u.d.n.", TOKEN_SUBJECT_TO},
    {"under the", TOKEN_SUBJECT_TO},
    {"u.r.s.", TOKEN_FREE},
    {"u.r.s", TOKEN_FREE},
    {"urs", TOKEN_FREE},
    {"unconstrained", TOKEN_FREE},
    {"unbounded", TOKEN_FREE},
    {"un restricted", TOKEN_FREE},
    {"when", TOKEN_AND},
    {"where", TOKEN_AND},
    {"with", TOKEN_AND},
};

/* The end of the letter at `at`, or NULL. Every script counts, but no block of symbols. */
static const char *after_letter(const char *at) {
    if ((unsigned char)*at < 0x80) {
        return ascii_is_letter(*at) ? at + 1 : NULL;
    }
    const uint32_t character = utf8_next(&at);
    const bool letter = (character >= 0xC0 && character < 0x2B0) ||
                        (character >= 0x300 && character < 0x2000) ||
                        (character >= 0x3040 && character < 0xD800);
    return letter && !utf8_is_control(character) ? at : NULL;
}

static const char *after_phrase(const char *at, const char *phrase) {
    for (; *phrase; phrase++) {
        if (*phrase == ' ') {
            at += strspn(at, " -");
        } else if (ascii_lower(*at++) != *phrase) {
            return NULL;
        }
    }
    const bool goes_on = after_letter(at) || ascii_is_digit(*at) || *at == '\'' || *at == '_';
    return goes_on && phrase[-1] != '.' ? NULL : at;
}

static bool scan_keyword(Token *token) {
    const int first = ascii_lower(token->start[0]);
    if (!ascii_is_letter(token->start[1]) && first != 's' && first != 'u') {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(keywords) && keywords[i].phrase[0] <= first; i++) {
        const char *end =
            keywords[i].phrase[0] == first ? after_phrase(token->start, keywords[i].phrase) : NULL;
        if (end) {
            token->kind = keywords[i].kind;
            token->end = end;
            return true;
        }
    }
    return false;
}

/* Past an index such as (1), [2] or (1,2), if there is one. */
static const char *after_index(const char *start) {
    if (*start != '(' && *start != '[') {
        return start;
    }
    const char *at = start;
    while ((at == start || *at == ',') && ascii_is_digit(at[1])) {
        at = skip_digits(at + 1);
    }
    return *at == (*start == '(' ? ')' : ']') ? at + 1 : start;
}

static const char *after_name(const char *at) {
    for (;;) {
        const char *next =
            ascii_is_alnum(*at) || *at == '_' || *at == '\'' ? at + 1 : after_letter(at);
        if (!next && at[0] == '^' && ascii_is_one_of(at[1], "+-") && !ascii_is_alnum(at[2]) &&
            at[2] != '(') {
            next = at + 2;
        }
        if (!next) {
            return ascii_is_digit(at[-1]) ? at : after_index(at);
        }
        at = next;
    }
}

void name_make_canonical(Text *name) {
    size_t kept = 0;
    size_t letters = 0; /* in the run that ends here */
    for (size_t i = 0; i < name->length; i++) {
        const char byte = name->bytes[i];
        const bool joins = byte == '_' && letters == 1 && ascii_is_digit(name->bytes[i + 1]);
        if (byte == ',') {
            name->bytes[kept++] = '_';
        } else if (!joins && (ascii_is_alnum(byte) || !ascii_is_one_of(byte, "()[] "))) {
            name->bytes[kept++] = byte;
        }
        if (((unsigned char)byte & 0xC0) != 0x80) {
            letters = ascii_is_digit(byte) || byte == '_' ? 0 : letters + 1;
        }
    }
    text_truncate(name, kept);
}

static const char *after_number(const char *at) {
    at = skip_digits(at);
    if (*at == '.' && ascii_is_digit(at[1])) {
        at = skip_digits(at + 1);
    }
    if (*at == 'e' || *at == 'E') {
        const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
        at = ascii_is_digit(*digits) ? skip_digits(digits) : at;
    }
    return at;
}

const char *relation_scan(Relation *relation, const char *at) {
    if (*at != '<' && *at != '>' && *at != '=') {
        return NULL;
    }
    const char *second = skip_blanks(at + 1);
    const bool pair = *at == '=' ? ascii_is_one_of(*second, "<>=") : *second == '=';
    const char *sign = *at == '=' && pair ? second : at;
    *relation = *sign == '<' ? RELATION_LE : *sign == '>' ? RELATION_GE : RELATION_EQ;
    return pair ? second + 1 : at + 1;
}

static void scan_sign(Token *token) {
    const char *at = token->start;
    const char *end = at + 2;
    if (string_starts_with(at, "!=") || string_starts_with(at, "<>")) {
        token->kind = TOKEN_UNEQUAL;
    } else if (string_starts_with(at, "><")) {
        token->kind = TOKEN_EITHER;
    } else if (string_starts_with(at, "->") || string_starts_with(at, "-->")) {
        token->kind = TOKEN_ARROW;
        end += at[1] == '-';
    } else if (*at == '.' && *skip_blanks(at + 1) == '.') {
        token->kind = TOKEN_ELLIPSIS;
        for (end = at; *skip_blanks(end) == '.';) {
            end = skip_blanks(end) + 1;
        }
    } else if ((end = relation_scan(&token->relation, at + (at[0] == ':' && at[1] == '=')))) {
        token->kind = TOKEN_RELATION;
    } else {
        end = at;
        utf8_next(&end);
    }
    token->end = end;
}

Token token_at(const char *text) {
    const char *at = skip_blanks(text);
    Token token = {TOKEN_SYMBOL, RELATION_EQ, at, at + 1, (size_t)(at - text)};
    if (*at == '\0') {
        token.kind = TOKEN_END;
        token.end = at;
    } else if (*at == '\n') {
        token.kind = TOKEN_NEWLINE;
    } else if (ascii_is_digit(*at) || (*at == '.' && ascii_is_digit(at[1]))) {
        token.kind = TOKEN_NUMBER;
        token.end = after_number(at);
    } else if (after_letter(at)) {
        if (!scan_keyword(&token)) {
            token.kind = TOKEN_NAME;
            token.end = after_name(at);
        }
    } else if (*at != '+' && (*at != '-' || at[1] == '-' || at[1] == '>')) {
        scan_sign(&token);
    }
    return token;
}

bool token_ends_statement(Token token) {
    return token_ends_line(token) || token_is_one_of(token, ",;.&|}") || token.kind == TOKEN_AND ||
           token.kind == TOKEN_SUBJECT_TO || token.kind == TOKEN_FOR;
}

bool token_is_prose(Token token, size_t letters) {
    size_t count = 0;
    for (const char *at = token.start; token_is_word(token) && at < token.end; at++) {
        if (ascii_is_digit(*at) || *at == '_') {
            return false;
        }
        count += ((unsigned char)*at & 0xC0) != 0x80 && *at != '\'';
    }
    return count >= letters;
}

Token token_skip_newlines(Token token) {
    while (token.kind == TOKEN_NEWLINE) {
        token = token_next(token);
    }
    return token;
}
