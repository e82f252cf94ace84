#include "problem/verdict.h"

void verdict_init(Verdict *verdict) {
    *verdict = (Verdict){.status = STATUS_STOPPED};
    mpq_init(verdict->objective);
}

void verdict_clear(Verdict *verdict) {
    mpq_clear(verdict->objective);
    vector_clear(&verdict->values);
    vector_clear(&verdict->duals);
    vector_clear(&verdict->ray);
    vector_clear(&verdict->farkas);
    vector_clear(&verdict->other);
}

const char *status_name(Status status) {
    static const char *const names[] = {
        [STATUS_STOPPED] = "stopped",       [STATUS_CYCLING] = "cycling",
        [STATUS_OPTIMAL] = "optimal",       [STATUS_UNBOUNDED] = "unbounded",
        [STATUS_INFEASIBLE] = "infeasible",
    };
    return names[status];
}
