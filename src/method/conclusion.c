#include "method/conclusion.h"

#include "method/certificate.h"
#include "method/optima.h"
#include "method/signs.h"

void conclusion_init(Conclusion *conclusion) {
    *conclusion = (Conclusion){0};
    verdict_init(&conclusion->verdict);
    mpq_init(conclusion->enough_m);
}

void conclusion_clear(Conclusion *conclusion) {
    verdict_clear(&conclusion->verdict);
    mpq_clear(conclusion->enough_m);
}

/* Solves again with the symbol. Any number above the least that keeps that last tableau optimal
 * makes the artificials as small as they can be at every optimum. */
static void overrule_number(Conclusion *conclusion, const Run *run) {
    Settings settings = run->settings;
    settings.big_m[0] = '\0';
    settings.method = METHOD_PRIMAL; /* the run may have gone over to dual pivots */
    Run symbolic;
    run_init(&symbolic, &run->form->problem, &settings);
    certificate_read(&conclusion->verdict, &symbolic, run_finish(&symbolic));
    conclusion->has_enough_m = objective_row_is_optimal(&symbolic.tableau);
    if (conclusion->has_enough_m) {
        mpq_ptr m = conclusion->enough_m;
        least_sufficient_m(m, &symbolic.tableau);
        mpz_fdiv_q(mpq_numref(m), mpq_numref(m), mpq_denref(m));
        mpz_add_ui(mpq_numref(m), mpq_numref(m), 1);
        mpz_set_ui(mpq_denref(m), 1);
    }
    run_clear(&symbolic);
}

void conclusion_draw(Conclusion *conclusion, const Run *run, Advice advice) {
    conclusion->claimed = advice_status(advice);
    conclusion->unproved = !ending_is_proof(run, advice);
    if (conclusion->unproved) {
        overrule_number(conclusion, run);
    } else {
        certificate_read(&conclusion->verdict, run, advice);
    }
    if (conclusion->verdict.status == STATUS_OPTIMAL) {
        decide_uniqueness_at(&conclusion->verdict, run);
    }
}
