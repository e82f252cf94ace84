#include "problem/standard_names.h"

#include <string.h>
#include <strings.h>

#include "base/name_table.h"

/* Adds primes to `wanted` until it is free, and takes it. Frees `wanted`. */
static char *claim(NameTable *taken, char *wanted) {
    while (name_table_find(taken, wanted) != NONE) {
        char *longer = string_printf("%s'", wanted);
        free(wanted);
        wanted = longer;
    }
    name_table_put(taken, wanted, 0);
    return wanted;
}

static char *claim_one_of(NameTable *taken, const char *const *names, size_t count) {
    size_t choice = 0;
    while (choice + 1 < count && name_table_find(taken, names[choice]) != NONE) {
        choice++;
    }
    return claim(taken, string_copy(names[choice]));
}

static size_t last_x_number(const Problem *problem) {
    size_t last = problem->variables.count;
    for (size_t j = 0; j < problem->variables.count; j++) {
        const char *name = problem->variables.items[j].name;
        if (name[0] != 'x' && name[0] != 'X') {
            continue;
        }
        const size_t digits = strspn(name + 1, "0123456789");
        if (digits < 9 && name[1 + digits] == '\0') {
            last = size_max(last, strtoul(name + 1, NULL, 10));
        }
    }
    return last;
}

static char *added_name(const NameTable *taken, const Column *column) {
    static const char *const stems[][2] = {
        [COLUMN_SLACK] = {"s", "sl"},
        [COLUMN_EXCESS] = {"e", "ex"},
        [COLUMN_ARTIFICIAL] = {"a", "ar"},
    };
    char *name = string_printf("%s%zu", stems[column->kind][0], column->source + 1);
    if (name_table_find(taken, name) != NONE) {
        free(name);
        name = string_printf("%s%zu", stems[column->kind][1], column->source + 1);
    }
    return name;
}

static void inherit_names(StandardForm *form, const StandardForm *earlier, NameTable *taken) {
    for (size_t j = earlier->own_count; j < earlier->columns.count; j++) {
        const size_t match = standard_form_match(form, earlier, j);
        if (match != NONE) {
            form->columns.items[match].name = claim(taken, string_copy(column_name(earlier, j)));
        }
    }
}

/* Takes the names of the variables, and returns the objective's. */
static char *take_stated_names(NameTable *taken, const Problem *problem) {
    *taken = (NameTable){.ignore_case = true};
    for (size_t j = 0; j < problem->variables.count; j++) {
        name_table_put(taken, problem->variables.items[j].name, j);
    }
    const char *const names[] = {problem->objective_name ? problem->objective_name : "z", "z", "P",
                                 "F"};
    return claim_one_of(taken, names, COUNT_OF(names));
}

char *objective_name_for(const Problem *problem) {
    NameTable taken;
    char *name = take_stated_names(&taken, problem);
    name_table_clear(&taken);
    return name;
}

void standard_form_give_names(StandardForm *form, const StandardForm *earlier) {
    const Problem *problem = &form->problem;
    NameTable taken;
    form->objective_name = take_stated_names(&taken, problem);
    if (earlier) {
        inherit_names(form, earlier, &taken);
    }
    size_t number = last_x_number(problem);
    for (size_t j = 0; j < form->columns.count; j++) {
        Column *column = &form->columns.items[j];
        if (j < form->own_count) {
            const bool as_is = form->substitutions[column->source].kind == CHANGE_NONE;
            char *name = string_copy(problem->variables.items[column->source].name);
            column->name = as_is ? name : claim(&taken, name);
        } else if (!column->name && form->options.slack_names == SLACK_NAMES_X) {
            do {
                free(column->name);
                column->name = string_printf("x%zu", ++number);
            } while (name_table_find(&taken, column->name) != NONE);
        } else if (!column->name) {
            column->name = claim(&taken, added_name(&taken, column));
        }
    }
    static const char *const helpers[] = {"w", "r", "u"};
    form->helper_name = claim_one_of(&taken, helpers, COUNT_OF(helpers));
    name_table_clear(&taken);
}

size_t standard_form_find(const StandardForm *form, const char *name) {
    size_t found = NONE;
    for (size_t j = form->columns.count; j-- > 0;) {
        if (strcmp(column_name(form, j), name) == 0) {
            return j;
        }
        found = strcasecmp(column_name(form, j), name) == 0 ? j : found;
    }
    return found;
}

size_t standard_form_match(const StandardForm *form, const StandardForm *other, size_t column) {
    const Column *wanted = &other->columns.items[column];
    if (column < other->own_count) {
        for (size_t j = 0; j < form->own_count; j++) {
            const Column *own = &form->columns.items[j];
            if (own->source == wanted->source && own->kind == wanted->kind) {
                return j;
            }
        }
        return NONE;
    }
    const Equation *home = &other->equations.items[wanted->source];
    for (size_t i = 0; i < form->equations.count; i++) {
        const Equation *equation = &form->equations.items[i];
        if (equation->constraint == home->constraint && equation->variable == home->variable) {
            const size_t artificial =
                equation->basic >= form->first_artificial ? equation->basic : NONE;
            return wanted->kind == COLUMN_ARTIFICIAL ? artificial : equation->slack;
        }
    }
    return NONE;
}
