#include "cli/meter.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "base/clock.h"

enum { QUIET_MILLISECONDS = 500, REFRESH_MILLISECONDS = 200 };

static volatile sig_atomic_t interrupted;

static struct {
    bool visible, shown;
    long next_refresh;
} meter;

static void note_interrupt(int signal_number) {
    interrupted = signal_number;
}

static void catch_interrupts(void) {
    struct sigaction action = {.sa_handler = note_interrupt,
                               .sa_flags = (int)(SA_RESTART | SA_RESETHAND)};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

static bool report(void *context, size_t steps) {
    (void)context;
    if (steps == 1) {
        catch_interrupts();
    }
    if (meter.visible && clock_milliseconds() >= meter.next_refresh) {
        fprintf(stderr, "\r%zu steps so far; Ctrl-C stops", steps);
        meter.shown = true;
        meter.next_refresh = clock_milliseconds() + REFRESH_MILLISECONDS;
    }
    return !interrupted;
}

Progress meter_start(void) {
    meter.visible = isatty(STDERR_FILENO);
    meter.next_refresh = clock_milliseconds() + QUIET_MILLISECONDS;
    return (Progress){.report = report};
}

void meter_hide(void) {
    meter_finish();
    meter.visible = false;
}

void meter_finish(void) {
    if (meter.shown) {
        fprintf(stderr, "\r%50s\r", "");
        meter.shown = false;
    }
}
