/* How long work reports that it is alive, and learns that it should stop. */
#ifndef PIVOTLAB_BASE_PROGRESS_H
#define PIVOTLAB_BASE_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    /* Called once a step, so it must be cheap. Returns false to stop the work. */
    bool (*report)(void *context, size_t steps);
    void *context;
    size_t steps;
    bool stopped;
} Progress;

/* Counts a step; false means stop. A NULL progress never stops. */
static inline bool progress_step(Progress *progress) {
    if (progress && !progress->stopped) {
        progress->stopped = !progress->report(progress->context, ++progress->steps);
    }
    return !progress || !progress->stopped;
}

#endif
