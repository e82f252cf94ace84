/* How the dual is formed. */
#include "explain/duality.h"

#include "explain/record.h"
#include "explain/wording.h"

/* A constraint with more terms than this is named and not written out. */
enum { MOST_TERMS = 6 };
/* Nonnegative, nonpositive and free. */
static const int signs[] = {1, -1, 0};

static const char *sign_words(int sign) {
    return sign > 0 ? "variable $≥ 0$" : sign < 0 ? "variable $≤ 0$" : "free variable";
}

/* What a variable with this sign stands opposite to, in a problem with this sense. */
static const char *relation_words(int sign, Sense sense) {
    return sign == 0                   ? "$=$ constraint"
           : sign == sense_sign(sense) ? "$≤$ constraint"
                                       : "$≥$ constraint";
}

static void say_variables_of_sign(Phrase *phrase, const Problem *problem, int sign) {
    Names names = {0};
    for (size_t j = 0; j < problem->variables.count; j++) {
        if (variable_sign(&problem->variables.items[j]) == sign) {
            *ARRAY_PUSH(names) = problem->variables.items[j].name;
        }
    }
    say_names(phrase, &names);
}

static void add_correspondence_table(Page *page, const DualPair *pair) {
    const size_t half = COUNT_OF(signs);
    const bool maximum = pair->primal.sense == SENSE_MAX;
    Table *table = page_table(page, TABLE_LIST, 2 * half + 1);
    Cell *left = table_add_headed(table, ALIGN_LEFT, "primal (%s)", maximum ? "max" : "min");
    Cell *right = table_add_headed(table, ALIGN_LEFT, "dual (%s)", maximum ? "min" : "max");
    Cell *here = table_add_headed(table, ALIGN_LEFT, "applies to");
    table->columns.items[1].rule_before = table->columns.items[2].rule_before = true;
    table->rows[half + 1].rule_above = true;
    for (size_t k = 0; k < half; k++) {
        say(&left[k].phrase, relation_words(signs[k], pair->primal.sense));
        say(&right[k].phrase, sign_words(signs[k]));
        say_variables_of_sign(&here[k].phrase, &pair->dual, signs[k]);
        say(&left[half + k].phrase, sign_words(signs[k]));
        say(&right[half + k].phrase, relation_words(signs[k], pair->dual.sense));
        say_variables_of_sign(&here[half + k].phrase, &pair->primal, signs[k]);
    }
}

static void add_owners(Page *page, const DualPair *pair, size_t stated) {
    const Problem *primal = &pair->primal;
    Table *table = page_table(page, TABLE_LIST, primal->constraints.count + 1);
    Cell *names = table_add_headed(table, ALIGN_LEFT, "dual variable");
    Cell *owners = table_add_headed(table, ALIGN_LEFT, "multiplies");
    for (size_t i = 0; i < primal->constraints.count; i++) {
        const Constraint *row = &primal->constraints.items[i];
        Phrase *owner = &owners[i].phrase;
        say(&names[i].phrase, "%v", pair->dual.variables.items[i].name);
        if (i < stated) {
            say_constraint_name(owner, primal, i);
        } else {
            say(owner, row->terms.count ? "a bound" : "for want of any constraint");
        }
        if (row->terms.count <= MOST_TERMS) {
            say(owner, ": ");
            say_constraint(owner, primal, row);
        }
    }
}

void explain_correspondence(Page *page, const DualPair *pair, const Problem *problem) {
    const bool maximum = problem->sense == SENSE_MAX;
    char *objective = objective_name_for(problem);
    page_say(page, TONE_PLAIN,
             "Multiply each constraint by a variable of its own, and add them up. The dual looks "
             "for the multipliers that prove the %s bound %v on %v.",
             maximum ? "least upper" : "greatest lower", pair->dual.objective_name, objective);
    add_owners(page, pair, problem->constraints.count);
    page_say(page, TONE_PLAIN,
             "The sum must be a $%s$ inequality, which decides the sign of each multiplier. Its "
             "left side must be at %s %v term by term, which gives each variable of the primal a "
             "constraint, labelled with its name.",
             maximum ? "≤" : "≥", maximum ? "least" : "most", objective);
    add_correspondence_table(page, pair);
    Phrase *remarks = page_paragraph(page, TONE_PLAIN);
    if (mpq_sgn(problem->constant) != 0) {
        say_next(remarks, "the constant %q carries over to %v.", problem->constant,
                 pair->dual.objective_name);
    }
    if (problem_has_integers(problem)) {
        say_next(remarks, "this is the dual of the relaxation, in which integer variables may "
                          "take any value.");
    }
    free(objective);
}

static void record_constraint(Text *out, const Problem *problem, const Constraint *row) {
    json_raw(out, "{");
    json_key(out, "name");
    json_string(out, row->label);
    json_key(out, "terms");
    json_raw(out, "{");
    for (size_t k = 0; k < row->terms.count; k++) {
        json_key(out, problem->variables.items[row->terms.items[k].index].name);
        json_rational(out, row->terms.items[k].coefficient);
    }
    text_add(out, "}");
    json_key(out, "relation");
    json_string(out, relation_ascii(row->relation));
    json_key(out, "rhs");
    json_rational(out, row->rhs);
    text_add(out, "}");
}

static void record_variable(Text *out, const Variable *variable) {
    static const char *const words[] = {"nonpositive", "free", "nonnegative"};
    json_raw(out, "{");
    json_key(out, "name");
    json_string(out, variable->name);
    json_key(out, "cost");
    json_rational(out, variable->cost);
    json_key(out, "sign");
    json_string(out, words[variable_sign(variable) + 1]);
    text_add(out, "}");
}

void record_dual(Text *out, const DualPair *pair) {
    const Problem *dual = &pair->dual;
    json_raw(out, "{");
    json_key(out, "sense");
    json_string(out, dual->sense == SENSE_MAX ? "max" : "min");
    json_key(out, "constant");
    json_rational(out, dual->constant);
    json_key(out, "variables");
    json_raw(out, "[");
    for (size_t i = 0; i < dual->variables.count; i++) {
        record_variable(out, &dual->variables.items[i]);
    }
    text_add(out, "]");
    json_key(out, "constraints");
    json_raw(out, "[");
    for (size_t j = 0; j < dual->constraints.count; j++) {
        record_constraint(out, dual, &dual->constraints.items[j]);
    }
    text_add(out, "]}");
}
