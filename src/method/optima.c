#include "method/optima.h"

#include "method/certificate.h"
#include "method/signs.h"
#include "problem/proof.h"

/* By complementary slackness, the optimal points are the feasible ones that keep tight whatever
 * has a nonzero price. The objective of `face` is the total slack in the other things that are
 * tight at the known optimum: returns whether there are any. */
static bool init_optimal_face(Problem *face, const Problem *problem, const Verdict *verdict) {
    problem_init_copy(face, problem);
    face->sense = SENSE_MAX;
    bool can_loosen = false;
    Vector reduced = {0};
    problem_reduced_costs(&reduced, problem, &verdict->duals);
    for (size_t j = 0; j < face->variables.count; j++) {
        Variable *variable = &face->variables.items[j];
        mpq_srcptr value = verdict->values.at[j];
        if (mpq_sgn(reduced.at[j]) != 0) {
            bound_set(&variable->lower, value);
            bound_set(&variable->upper, value);
        }
        const int inward =
            bound_is_at(&variable->lower, value) - bound_is_at(&variable->upper, value);
        mpq_set_si(variable->cost, inward, 1);
        can_loosen = can_loosen || inward != 0;
    }
    vector_clear(&reduced);
    mpq_t left;
    mpq_init(left);
    for (size_t i = 0; i < face->constraints.count; i++) {
        Constraint *row = &face->constraints.items[i];
        row->relation = mpq_sgn(verdict->duals.at[i]) != 0 ? RELATION_EQ : row->relation;
        terms_value(left, &row->terms, &verdict->values);
        if (row->relation == RELATION_EQ || !mpq_equal(left, row->rhs)) {
            continue;
        }
        can_loosen = true;
        for (size_t k = 0; k < row->terms.count; k++) {
            mpq_ptr cost = face->variables.items[row->terms.items[k].index].cost;
            (row->relation == RELATION_GE ? mpq_add : mpq_sub)(cost, cost,
                                                               row->terms.items[k].coefficient);
        }
    }
    mpq_clear(left);
    return can_loosen;
}

/* Optimises over the face, and records any point or ray that this turns up. */
static void probe(Verdict *verdict, const Problem *face) {
    Verdict found;
    verdict_init(&found);
    solve_aside(&found, face);
    if (!vector_equals(&found.values, &verdict->values)) {
        verdict->optima = OPTIMA_OTHER_POINT;
        vector_init_copy(&verdict->other, &found.values);
    } else if (found.status == STATUS_UNBOUNDED) {
        verdict->optima = OPTIMA_RAY;
        vector_init_copy(&verdict->other, &found.ray);
    }
    verdict_clear(&found);
}

void decide_uniqueness(Verdict *verdict, const Problem *problem) {
    verdict->optima = OPTIMA_UNIQUE;
    Problem face;
    if (init_optimal_face(&face, problem, verdict)) {
        probe(verdict, &face);
    }
    for (size_t j = 0; j < face.variables.count; j++) {
        mpq_set_ui(face.variables.items[j].cost, 0, 1);
    }
    /* A free variable at 0 may be nonbasic, and then it can move with nothing going slack. */
    for (size_t j = 0; j < face.variables.count; j++) {
        Variable *variable = &face.variables.items[j];
        if (variable->lower.finite || variable->upper.finite || mpq_sgn(verdict->values.at[j])) {
            continue;
        }
        for (int sign = -1; sign <= 1 && verdict->optima == OPTIMA_UNIQUE; sign += 2) {
            mpq_set_si(variable->cost, sign, 1);
            probe(verdict, &face);
        }
        mpq_set_ui(variable->cost, 0, 1);
    }
    problem_clear(&face);
    proof_require(problem, verdict);
}

/* The real objective row becomes the multiple of M, so that no column that harms it can enter.
 * Below it, the aim is to move the columns whose rate is 0. */
static void aim_along_optimal_face(Tableau *tableau) {
    Row stated[PART_COUNT];
    row_init(&stated[PART_PLAIN], tableau->column_count + 1);
    row_init_copy(&stated[PART_M], &tableau->objective[PART_PLAIN]);
    mpq_t entry;
    mpq_init(entry);
    for (size_t j = 0; j < tableau->column_count; j++) {
        if (!tableau_is_basic(tableau, j) && column_merit(tableau, j) == 0) {
            mpq_set_si(entry, -(long)sense_sign(tableau->sense) * tableau_heading(tableau, j), 1);
            row_set(&stated[PART_PLAIN], j, entry);
        }
    }
    mpq_clear(entry);
    tableau_set_objective(tableau, tableau->sense, stated);
}

void decide_uniqueness_at(Verdict *verdict, const Run *run) {
    const StandardForm *form = run->form;
    /* Artificials and the twins of a split variable can move with the point staying put. */
    if (tableau_has_artificials(&run->tableau) || form->own_count > form->problem.variables.count) {
        decide_uniqueness(verdict, &form->problem);
        return;
    }
    Run search;
    run_init_copy(&search, run);
    search.stage = (Stage){.phase = PHASE_MAIN};
    aim_along_optimal_face(&search.tableau);
    Advice advice = run_advise_under(&search, RULE_BLAND);
    while (advice.step.kind != STEP_NONE && step_stalls(&search.tableau, advice.step)) {
        run_apply(&search, advice.step);
        advice = run_advise_under(&search, RULE_BLAND);
    }
    verdict->optima = OPTIMA_UNIQUE;
    if (advice.situation == SITUATION_RAY) {
        Vector columns = {0};
        verdict->optima = OPTIMA_RAY;
        edge_direction(&columns, &search.tableau, advice.step.column);
        standard_form_direction(&verdict->other, form, &columns);
        vector_clear(&columns);
    } else if (advice.step.kind != STEP_NONE) {
        verdict->optima = OPTIMA_OTHER_POINT;
        run_apply(&search, advice.step);
        run_point(&verdict->other, &search);
    }
    run_clear(&search);
    proof_require(&form->problem, verdict);
}

bool point_is_degenerate(const Problem *problem, const Vector *point) {
    size_t tight = 0;
    for (size_t j = 0; j < point->count; j++) {
        const Variable *variable = &problem->variables.items[j];
        /* A free variable at 0 is like one on a bound: both its columns are 0. */
        const bool is_free = !variable->lower.finite && !variable->upper.finite;
        tight += bound_is_at(&variable->lower, point->at[j]) ||
                 bound_is_at(&variable->upper, point->at[j]) ||
                 (is_free && mpq_sgn(point->at[j]) == 0);
    }
    mpq_t left;
    mpq_init(left);
    for (size_t i = 0; i < problem->constraints.count && tight <= point->count; i++) {
        terms_value(left, &problem->constraints.items[i].terms, point);
        tight += mpq_equal(left, problem->constraints.items[i].rhs) != 0;
    }
    mpq_clear(left);
    return tight > point->count;
}
