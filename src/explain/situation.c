#include "explain/situation.h"

#include <string.h>

#include "explain/reasons.h"
#include "explain/wording.h"
#include "method/certificate.h"
#include "method/signs.h"

void say_tableau_title(Phrase *phrase, const Moment *moment) {
    const Run *run = moment->run;
    if (run->interior) {
        say(phrase, "Iterate %z", run->interior->iteration);
        return;
    }
    const bool two_phase = !run->form->options.slack_basis && artificial_count(run->form) > 0 &&
                           run->settings.start == START_TWO_PHASE;
    say(phrase, run->stage.phase == PHASE_ONE        ? "Phase I, "
                : run->stage.phase == PHASE_STAND_IN ? "First stage, "
                : two_phase                          ? "Phase II, "
                                                     : "");
    if (moment->tableau->priced) {
        say(phrase, "%s %z",
            moment->view.layout == LAYOUT_DICTIONARY ? "dictionary"
            : moment->tableau->revised               ? "step"
                                                     : "tableau",
            moment->node->number);
    } else {
        say(phrase, "before pricing out");
    }
    phrase_capitalise(phrase);
}

const char *situation_word(const Moment *moment) {
    const Situation situation = moment->advice.situation;
    if (situation_is_verdict(situation)) {
        return ending_is_proof(moment->run, moment->advice)
                   ? status_name(advice_status(moment->advice))
                   : "inconclusive";
    }
    if (situation >= SITUATION_OUTSIDE) {
        return situation == SITUATION_OUTSIDE ? "not feasible" : "not dual feasible";
    }
    if (moment->node->cycle) {
        return "cycle";
    }
    return moment->run->interior                    ? "approximate"
           : tableau_is_degenerate(moment->tableau) ? "degenerate"
                                                    : NULL;
}

static void say_cycle(Phrase *phrase, const Stepper *stepper, const Moment *moment) {
    const Node *node = stepper->current;
    const size_t start = node->number - node->cycle;
    say(phrase,
        start == 0 ? "*Cycle: the first tableau has come back,*"
                   : "*Cycle: tableau %z has come back,*",
        start);
    say(phrase, " after %n with no change in %v.", node->cycle, "pivot",
        run_objective_name(moment->run));
    if (stepper_cycle_repeats(stepper)) {
        say_next(phrase, "%s would go round for ever.", rule_title(moment->run->settings.rule));
    }
}

static void say_setting(Phrase *phrase, const Moment *moment) {
    const Node *node = moment->node;
    char *name = string_slice(node->move, strcspn(node->move, " "));
    Text words = {0};
    settings_describe(&words, &moment->run->settings, setting_find(name));
    say(phrase,
        node->kind == NODE_RESTART ? "The run starts afresh, with *%s*." : "From here on: *%s*.",
        text_string(&words));
    text_clear(&words);
    free(name);
}

static void say_difference(Phrase *phrase, const Problem *old, const Problem *changed) {
    for (size_t j = 0; j < changed->variables.count; j++) {
        const Variable *variable = &changed->variables.items[j];
        if (j >= old->variables.count) {
            say(phrase, "there were one more variable, %v, with coefficient %q in the objective",
                variable->name, variable->cost);
        } else if (!mpq_equal(variable->cost, old->variables.items[j].cost)) {
            say(phrase, "the objective coefficient of %v were %q, not %q", variable->name,
                variable->cost, old->variables.items[j].cost);
        }
    }
    for (size_t i = 0; i < changed->constraints.count; i++) {
        const Constraint *row = &changed->constraints.items[i];
        if (i >= old->constraints.count) {
            say(phrase, i > old->constraints.count ? " and " : "we also required ");
            say_constraint(phrase, changed, row);
        } else if (!mpq_equal(row->rhs, old->constraints.items[i].rhs)) {
            say(phrase, "the right-hand side of ");
            say_constraint_name(phrase, changed, i);
            say(phrase, " were %q, not %q", row->rhs, old->constraints.items[i].rhs);
        }
    }
}

static void say_what_if(Phrase *phrase, const Moment *moment) {
    Phrase difference = {0};
    say_difference(&difference, &moment->node->parent->form->problem, &moment->run->form->problem);
    say(phrase, difference.count ? "*What if* %p?" : "That changes nothing.", &difference);
    phrase_clear(&difference);
    const bool feasible = first_violated_row(moment->tableau) == NONE;
    const bool optimal = objective_row_is_optimal(moment->tableau);
    if (!tableau_has_artificials(moment->tableau)) {
        say_next(phrase, feasible && optimal ? "the basis is feasible and optimal, with no pivot."
                         : feasible
                             ? "the basis is feasible but not optimal: primal pivots repair that."
                         : optimal ? "the objective row is optimal, but the basis is not feasible: "
                                     "dual pivots repair that."
                                   : "the basis is neither feasible nor optimal.");
    }
}

void explain_arrival(Page *page, const Stepper *stepper, const Moment *moment) {
    const Node *node = stepper->current;
    if (node->cycle) {
        say_cycle(page_paragraph(page, TONE_WARNING), stepper, moment);
    } else if (node->kind == NODE_SETTING || node->kind == NODE_RESTART) {
        say_setting(page_paragraph(page, TONE_PLAIN), moment);
    } else if (node->kind == NODE_WHAT_IF) {
        say_what_if(page_paragraph(page, TONE_PLAIN), moment);
    } else if (node->kind == NODE_BASIS) {
        page_say(page, TONE_PLAIN, "This is the tableau of the chosen basis.");
    }
}

bool explain_poor_arrival(Page *page, const Stepper *stepper, View view) {
    const Node *node = stepper->current;
    if (node->by_rule || !node->parent) {
        return false;
    }
    Stepper earlier = {.current = node->parent};
    stepper_previous_run(&earlier.run, stepper);
    Moment before = moment_at(&earlier, view);
    before.step = node->step;
    const bool poor = step_is_poor(&before);
    if (poor) {
        const bool dual = moment_is_dual(&before);
        const size_t first = dual ? before.step.row : before.step.column;
        Phrase *phrase = page_say(page, TONE_WARNING, "*That was a poor pivot.*");
        if (first != NONE && (dual ? row_violation(before.tableau, first) == 0
                                   : column_merit(before.tableau, first) < 0)) {
            (dual ? say_dual_row : say_primal_column)(phrase, &before);
        } else if (first != NONE) {
            (dual ? say_dual_column : say_primal_row)(phrase, &before);
        }
        say_effect(phrase, &before);
    }
    run_clear(&earlier.run);
    return poor;
}

static void say_nothing_improves(Phrase *phrase, const Moment *moment) {
    const char *objective = run_objective_name(moment->run);
    if (moment_has_resting_bounds(moment)) {
        say(phrase, "no variable can improve %v by leaving its bound", objective);
        return;
    }
    say(phrase, "no entry of ");
    say_objective_row(phrase, moment);
    say(phrase, " is %s, so no variable can %s %v", moment_improving_sign(moment),
        moment->tableau->sense == SENSE_MAX ? "raise" : "lower", objective);
}

static void say_value_of_row(Phrase *phrase, const Moment *moment, size_t row) {
    mpq_t value;
    mpq_init(value);
    tableau_rhs(value, moment->tableau, row);
    say(phrase, "$%v = %q$", moment_row(moment, row), value);
    mpq_clear(value);
}

static void say_optimal(Phrase *phrase, const Moment *moment) {
    Amount value;
    amount_init(&value);
    tableau_objective(&value, moment->tableau, moment->tableau->column_count);
    say(phrase, "*Optimal: $%v = %a$.* ", run_objective_name(moment->run), &value);
    say(phrase, moment->run->stage.dual ? "Every basic variable is feasible, and " : "Here ");
    say_nothing_improves(phrase, moment);
    say(phrase, ".");
    amount_clear(&value);
}

static void say_artificial_stays(Phrase *phrase, const Moment *moment, bool proved) {
    say(phrase, proved ? "*Infeasible.* " : "*The run ends in doubt.* ");
    say(phrase, "The artificial variable ");
    say_value_of_row(phrase, moment, moment->advice.step.row);
    say(phrase, " is still above 0, and ");
    if (moment->tableau->has_m) {
        say(phrase, "no column improves the multiple of $M$ in %v",
            run_objective_name(moment->run));
    } else {
        say_nothing_improves(phrase, moment);
    }
    say(phrase, proved ? ". The artificials cannot all reach 0."
                       : ". Either the problem is infeasible, or $M$ is too small.");
}

static void say_impossible_row(Phrase *phrase, const Moment *moment) {
    const size_t row = moment->advice.step.row;
    say(phrase, "*Infeasible.* ");
    if (moment->run->stage.phase == PHASE_SETUP) {
        say(phrase, "No real variable is left in the row of the artificial ");
        say_value_of_row(phrase, moment, row);
        say(phrase, ", so nothing can bring it to 0.");
        return;
    }
    say(phrase, "Whatever the nonbasic variables do, ");
    say_value_of_row(phrase, moment, row);
    say(phrase, row_violation(moment->tableau, row) < 0 ? " cannot rise to 0."
                                                        : " cannot fall to its upper bound.");
}

static void say_stuck(Phrase *phrase, const Moment *moment) {
    const Step where = moment->advice.step;
    say_value_of_row(phrase, moment, where.row);
    say(phrase, row_violation(moment->tableau, where.row) < 0 ? " is negative"
                                                              : " is above its upper bound");
    if (moment->advice.situation == SITUATION_OUTSIDE) {
        say(phrase, ": this point is not feasible, and the primal tests say nothing about it.");
        say_next(
            phrase,
            objective_row_is_optimal(moment->tableau)
                ? "the objective row is optimal, though, so the dual method could go on from here."
                : "");
    } else {
        say(phrase,
            ", and %v would improve %v: neither dual nor primal pivots can go on from here.",
            moment_column(moment, where.column), run_objective_name(moment->run));
    }
}

void explain_ending(Page *page, const Moment *moment) {
    const Situation situation = moment->advice.situation;
    if (situation < SITUATION_OPTIMAL) {
        return;
    }
    const bool proved =
        situation_is_verdict(situation) && ending_is_proof(moment->run, moment->advice);
    Phrase *phrase = page_paragraph(page, proved ? TONE_RESULT : TONE_WARNING);
    page->blocks.items[page->blocks.count - 1]->appears = BEAT_PIVOT;
    if (situation == SITUATION_OPTIMAL) {
        say_optimal(phrase, moment);
    } else if (situation == SITUATION_RAY) {
        say(phrase,
            proved ? "*Unbounded.* %v can grow for ever with every constraint met, and %v %s "
                     "without limit."
                   : "*The run ends in doubt.* %v can grow for ever, and %v %s without limit, "
                     "but not with every artificial variable at 0.",
            moment_column(moment, moment->advice.step.column), run_objective_name(moment->run),
            moment->tableau->sense == SENSE_MAX ? "rises" : "falls");
    } else if (situation == SITUATION_ARTIFICIAL_STAYS) {
        say_artificial_stays(phrase, moment, proved);
    } else if (situation == SITUATION_IMPOSSIBLE_ROW) {
        say_impossible_row(phrase, moment);
    } else {
        say_stuck(phrase, moment);
    }
}

static void say_basis(Phrase *phrase, const Moment *moment, const size_t *basis, bool strong) {
    say(phrase, strong ? "*${$*" : "${$");
    for (size_t i = 0; i < moment->tableau->row_count; i++) {
        say(phrase, i ? "$ $" : "");
        say(phrase, strong ? "*%v*" : "%v", moment_column(moment, basis[i]));
    }
    say(phrase, strong ? "*$}$*" : "$}$");
}

void say_path(Phrase *phrase, const Moment *moment, size_t width) {
    const size_t cycle = moment->node->cycle;
    size_t *basis = memory_copy(moment->tableau->basis, moment->tableau->row_count, sizeof(size_t));
    Phrase path = {0};
    say_basis(&path, moment, basis, true);
    say(&path, cycle ? " ↺" : "");
    size_t back = 0;
    for (const Node *node = moment->node; node->parent; node = node->parent) {
        if (node->kind == NODE_SETTING || node->step.kind == STEP_FLIP ||
            node->step.kind == STEP_PRICE_OUT || node->step.kind == STEP_HAND_OVER) {
            continue;
        }
        if (!node_is_pivot(node)) {
            break;
        }
        basis[node->step.row] = node->leaving;
        Phrase longer = {0};
        say_basis(&longer, moment, basis, ++back == cycle);
        say(&longer, " → %p", &path);
        const bool fits = phrase_width(&longer) <= width;
        if (!fits) {
            say(phrase, "… → ");
        }
        phrase_clear(fits ? &path : &longer);
        if (!fits) {
            break;
        }
        path = longer;
    }
    say(phrase, "%p", &path);
    phrase_clear(&path);
    free(basis);
}
