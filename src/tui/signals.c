#include "tui/signals.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/memory.h"

/* How long the program has to save and leave by itself. */
enum { GRACE_SECONDS = 3, FAREWELL_BYTES = 256 };

static const int requests[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static const int emergencies[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGALRM};

static volatile sig_atomic_t requested, busy_now, interrupted;

static struct {
    int descriptor;
    struct termios modes;
    char farewell[FAREWELL_BYTES];
    struct sigaction emergencies[COUNT_OF(emergencies)];
} kept;

static void note_request(int number) {
    if (number == SIGINT && busy_now && !interrupted) {
        interrupted = 1;
    } else if (!requested) {
        requested = number;
        alarm(GRACE_SECONDS);
    }
}

static void restore_handlers(void) {
    for (size_t k = 0; k < COUNT_OF(requests); k++) {
        signal(requests[k], SIG_DFL);
    }
    for (size_t k = 0; k < COUNT_OF(emergencies); k++) {
        sigaction(emergencies[k], &kept.emergencies[k], NULL);
    }
}

static void leave_at_once(int number) {
    const ssize_t written = write(STDOUT_FILENO, kept.farewell, strlen(kept.farewell));
    (void)written;
    tcsetattr(kept.descriptor, TCSANOW, &kept.modes);
    restore_handlers();
    raise(number == SIGALRM && requested ? requested : number);
}

void signals_remember_terminal(int descriptor) {
    kept.descriptor = descriptor;
    tcgetattr(descriptor, &kept.modes);
}

void signals_install(const char *farewell) {
    snprintf(kept.farewell, sizeof kept.farewell, "%s", farewell);
    const struct sigaction request = {.sa_handler = note_request};
    const struct sigaction emergency = {.sa_handler = leave_at_once};
    for (size_t k = 0; k < COUNT_OF(requests); k++) {
        sigaction(requests[k], &request, NULL);
    }
    for (size_t k = 0; k < COUNT_OF(emergencies); k++) {
        sigaction(emergencies[k], &emergency, &kept.emergencies[k]);
    }
}

void signals_uninstall(void) {
    restore_handlers();
    if (requested) {
        raise(requested);
    }
}

bool signals_ask_for_end(void) {
    return requested != 0;
}

void signals_set_busy(bool busy) {
    busy_now = busy;
    interrupted = 0;
}

bool signals_take_interrupt(void) {
    const bool was = interrupted;
    interrupted = 0;
    return was;
}
