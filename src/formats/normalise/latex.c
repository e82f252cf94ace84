/* The LaTeX of lecture notes. A command that is not listed stays, and is refused by name. */
#include "base/limits.h"
#include "base/utf8.h"
#include "formats/normalise/normaliser.h"

typedef enum {
    COMMAND_WORD,      /* stands for its spelling */
    COMMAND_DELIMITER, /* \left and \right, which may take a "." for none */
    COMMAND_HIDDEN,    /* its first argument is not part of the problem */
    COMMAND_WRAPPER,   /* only its argument counts */
    COMMAND_SPAN,      /* nor are its first two */
    COMMAND_FRACTION,
    COMMAND_BEGIN,
} CommandKind;

/* Letter case is ignored, so that \Big and \big share an entry. */
static const struct {
    const char *names;
    CommandKind kind;
    const char *spelling;
} commands[] = {
    {"le|leq|leqslant|leqq|lt", COMMAND_WORD, "<="},
    {"ge|geq|geqslant|geqq|gt", COMMAND_WORD, ">="},
    {"frac|dfrac|tfrac|cfrac|nicefrac|sfrac", COMMAND_FRACTION, ""},
    {"cdot|times|ast", COMMAND_WORD, "*"},
    {"text|mbox|hbox|textrm|textbf|textit|textsf|texttt|textnormal|textup|emph|mathrm|mathbf|"
     "mathit|mathsf|mathbb|mathop|boldsymbol|bm|operatorname|ensuremath|num|boxed|fbox|circled|"
     "section|subsection|subsubsection|paragraph|title|caption|intertext|shortintertext|lefteqn",
     COMMAND_WRAPPER, ""},
    {"quad|qquad|enspace|hfill|displaystyle|textstyle|nonumber|notag|noindent|centering|big|bigl|"
     "bigr|bigg|biggl|biggr|rm|bf|it|small|large|smallskip|medskip|bigskip|hline|toprule|midrule|"
     "bottomrule|maketitle|pounds|euro",
     COMMAND_WORD, " "},
    {"limits|nolimits", COMMAND_WORD, ""},
    {"left|right", COMMAND_DELIMITER, ""},
    {"begin", COMMAND_BEGIN, " "},
    {"end|label|tag|hspace|vspace|phantom|hphantom|vphantom|color|textcolor|cline|documentclass|"
     "usepackage",
     COMMAND_HIDDEN, " "},
    {"underset", COMMAND_HIDDEN, " "},
    {"multicolumn", COMMAND_SPAN, " "},
    {"max", COMMAND_WORD, " max"},
    {"min", COMMAND_WORD, " min"},
    {"maximize|maximise", COMMAND_WORD, " max "},
    {"minimize|minimise", COMMAND_WORD, " min "},
    {"st|subjectto", COMMAND_WORD, " s.t. "},
    {"cr|newline|par|item", COMMAND_WORD, "\n"},
    {"dots|ldots|cdots|dotsc|dotsb", COMMAND_WORD, "..."},
    {"to|rightarrow|longrightarrow", COMMAND_WORD, "->"},
    {"leftarrow|gets", COMMAND_WORD, "<-"},
    {"downarrow|uparrow", COMMAND_WORD, "↓"},
    {"in", COMMAND_WORD, " in "},
    {"forall", COMMAND_WORD, " for all "},
    {"land|wedge", COMMAND_WORD, " and "},
    {"infty", COMMAND_WORD, "inf "},
    {"ne|neq", COMMAND_WORD, "!="},
    {"gtrless|lessgtr|gtreqless|lesseqgtr", COMMAND_WORD, "><"},
    {"div", COMMAND_WORD, "/"},
    {"colon", COMMAND_WORD, ":"},
    {"coloneqq", COMMAND_WORD, "="},
    {"prime", COMMAND_WORD, "'"},
    {"r|rr", COMMAND_WORD, "R"},
    {"z|zz", COMMAND_WORD, "Z"},
};

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",   "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",    "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega",
};

void normalise_argument(Normaliser *normaliser) {
    normaliser->at = skip_blanks(normaliser->at);
    normaliser->piece = normaliser->at;
    const char first = *normaliser->at;
    if (first == '\0') {
        return;
    }
    if (ascii_is_alnum(first) || normaliser->depth == LIMIT_NESTING) {
        normaliser->at++;
        normaliser_emit(normaliser, (char[]){first, '\0'});
        return;
    }
    normaliser->depth++;
    if (first != '{') {
        normalise_piece(normaliser);
    } else {
        normaliser->at++;
        while (*normaliser->at && *normaliser->at != '}') {
            normalise_piece(normaliser);
        }
        normaliser->piece = normaliser->at;
        normaliser->at += *normaliser->at == '}';
        if (ascii_is_alnum(*normaliser->at) && ascii_is_alnum(normaliser_last(normaliser))) {
            normaliser_emit(normaliser, " ");
        }
    }
    normaliser->depth--;
}

/* Skips a group that closes on its own line, and returns whether there was one. */
static bool skip_group(Normaliser *normaliser, char open, char close) {
    enum { REACH = 200 };
    const char *start = normaliser->at;
    size_t depth = 0;
    for (const char *at = start; *start == open && *at && *at != '\n' && at - start < REACH; at++) {
        depth += (size_t)(*at == open) - (size_t)(*at == close);
        if (depth == 0) {
            normaliser->at = at + 1;
            return true;
        }
    }
    return false;
}

static void skip_environment_head(Normaliser *normaliser) {
    const char *name = normaliser->at + 1;
    if (!skip_group(normaliser, '{', '}')) {
        return;
    }
    const char *end = normaliser->at - 1;
    skip_group(normaliser, '[', ']');
    if (word_is_one_of(name, end, "array|tabular|alignat|alignat*|alignedat|ieeeeqnarray")) {
        normaliser->at = skip_blanks(normaliser->at);
        skip_group(normaliser, '{', '}');
    }
}

static bool is_fraction_of_integers(const char *at) {
    if (*at != '{') {
        return ascii_is_digit(at[0]) && ascii_is_digit(at[1]);
    }
    at = skip_digits(at + 1);
    return at[0] == '}' && at[1] == '{' && *skip_digits(at + 2) == '}';
}

static void normalise_fraction(Normaliser *normaliser) {
    const bool mixed =
        normaliser_follows_integer(normaliser) && is_fraction_of_integers(normaliser->at);
    normaliser_emit(normaliser, mixed ? " " : "((");
    normalise_argument(normaliser);
    normaliser_emit(normaliser, mixed ? "/" : ")/(");
    normalise_argument(normaliser);
    normaliser_emit(normaliser, mixed ? " " : "))");
}

static void end_row(Normaliser *normaliser) {
    normaliser->at += *normaliser->at == '*';
    if (normaliser->at[0] == '[' && !ascii_is_letter(normaliser->at[1])) {
        skip_group(normaliser, '[', ']');
    }
    const char next = *skip_blanks(normaliser->at);
    normaliser_emit(normaliser, next == '\n' ? " " : "\n");
}

/* A backslash before anything but a letter. */
static void normalise_escape(Normaliser *normaliser) {
    const char byte = normaliser->at[1];
    if (!ascii_is_one_of(byte, "\\,;:! ()[]$&{}%_")) {
        normaliser->at++;
        normaliser_emit(normaliser, byte == '\n' ? " " : "\\");
        return;
    }
    normaliser->at += 2;
    if (byte == '\\') {
        end_row(normaliser);
    } else if (ascii_is_one_of(byte, "&{}%_")) {
        normaliser_emit(normaliser, (char[]){byte, '\0'});
    } else {
        normaliser_emit(normaliser, byte == '!' || normaliser->subscript ? "" : " ");
    }
}

static void run_command(Normaliser *normaliser, CommandKind kind) {
    if (kind == COMMAND_WRAPPER || kind == COMMAND_HIDDEN) {
        normaliser->at += *normaliser->at == '*';
    }
    if (kind == COMMAND_DELIMITER) {
        normaliser->at += *normaliser->at == '.';
    } else if (kind == COMMAND_HIDDEN) {
        skip_group(normaliser, '[', ']');
        skip_group(normaliser, '{', '}');
    } else if (kind == COMMAND_SPAN) {
        skip_group(normaliser, '{', '}');
        skip_group(normaliser, '{', '}');
    } else if (kind == COMMAND_BEGIN) {
        skip_environment_head(normaliser);
    } else if (kind == COMMAND_FRACTION) {
        normalise_fraction(normaliser);
    } else if (kind == COMMAND_WRAPPER) {
        const bool apart = !normaliser->subscript && ascii_is_alnum(normaliser_last(normaliser));
        normaliser_emit(normaliser, apart ? " " : "");
        normalise_argument(normaliser);
    }
}

void normalise_command(Normaliser *normaliser) {
    const char *name = normaliser->at + 1;
    const char *end = name;
    while (ascii_is_letter(*end)) {
        end++;
    }
    if (end == name) {
        normalise_escape(normaliser);
        return;
    }
    normaliser->at = end;
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (word_is_one_of(name, end, commands[i].names)) {
            normaliser_emit(normaliser, commands[i].spelling);
            if (ascii_is_letter(normaliser_last(normaliser)) &&
                ascii_is_one_of(*end, "\\{0123456789")) {
                normaliser_emit(normaliser, " ");
            }
            run_command(normaliser, commands[i].kind);
            return;
        }
    }
    for (uint32_t i = 0; i < COUNT_OF(greek); i++) {
        if (word_is_one_of(name, end, greek[i])) {
            normaliser_emit(normaliser, "");
            utf8_add(&normaliser->plain->text, (*name >= 'a' ? 0x3B1 : 0x391) + i);
            return;
        }
    }
    char *unknown = string_slice(normaliser->piece, (size_t)(end - normaliser->piece));
    normaliser_emit(normaliser, unknown);
    normaliser_emit(normaliser, " ");
    free(unknown);
}
