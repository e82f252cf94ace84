/* Seeded random keys, clicks and resizes at the real program, on every lesson. Under the
 * sanitizers this finds crashes and leaks; MONKEY_EVENTS and MONKEY_SEED make a longer hunt. */
#include "base/random.h"
#include "stepper/course.h"
#include "support/program.h"
#include "support/terminal.h"
#include "support/test.h"
#include "tui/keys.h"

enum { ROUNDS = 4, USUAL_EVENTS = 80, MOST_TRIES = 1000 };

/* No slash is ever typed, so whatever gets saved stays in the scratch folder. */
static const char *const phrases[] = {
    UP,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    ENTER,
    ENTER,
    ENTER,
    " ",
    " ",
    " ",
    "   ",
    "      ",
    PAGE_UP,
    PAGE_DOWN,
    HOME,
    END,
    DELETE,
    CONTROL_D,
    "\177",
    "y",
    "é茶",
    "\033z",
    "\033z",
    "\033z",
    ":method revised\r",
    ":method dual\r",
    ":method interior\r",
    ":method revised-dual\r",
    ":bounded on\r",
    ":big-m 2\r",
    ":start big-m\r",
    ":rhs 1 -3\r",
    ":add-constraint x1 >= 1\r",
    ":beside on\r",
    ":z-column on\r",
    ":pivot \t\t",
};

static uint64_t from_environment(const char *name, uint64_t otherwise) {
    const char *value = getenv(name);
    return value ? strtoull(value, NULL, 10) : otherwise;
}

static void do_something(Terminal *terminal, Random *random) {
    static const int buttons[] = {0, 0, 0, 64, 65};
    const size_t kind = random_below(random, 20);
    Text keys = {0};
    if (kind == 0) {
        const int columns = (int)random_between(random, 20, 250);
        terminal_resize(terminal, columns, (int)random_between(random, 5, 70));
    } else if (kind <= 2) {
        const int button = buttons[random_below(random, COUNT_OF(buttons))];
        const long x = random_between(random, 1, 60);
        text_printf(&keys, "\033[<%d;%ld;%ldM", button, x, random_between(random, 1, 16));
    } else if (kind <= 10) {
        const uint32_t key = bindings[random_below(random, binding_count)].keys[0];
        text_printf(&keys, "%c", key < 0x80 ? (char)key : ' ');
    } else {
        text_add(&keys, phrases[random_below(random, COUNT_OF(phrases))]);
    }
    terminal_type(terminal, text_string(&keys));
    text_clear(&keys);
}

/* Esc leaves any prompt, y agrees to it, and q leaves any other screen. */
static void find_the_way_out(Terminal *terminal) {
    terminal_resize(terminal, 80, 24);
    for (int tries = 0; tries < MOST_TRIES && !terminal_has_ended(terminal); tries++) {
        terminal_type(terminal, ESCAPE "yq");
        terminal_drain(terminal);
    }
}

/* Returns how many of the events were left when the program was quit by chance. */
static uint64_t play(const char *lesson, Random *random, uint64_t events) {
    Terminal terminal;
    char *command = string_printf("exec pivotlab %s 2>errors", lesson);
    terminal_start(&terminal, 80, 24, command);
    terminal_expect(&terminal, "Space");
    for (; events > 0 && !terminal_has_ended(&terminal); events--) {
        do_something(&terminal, random);
        terminal_drain(&terminal);
    }
    find_the_way_out(&terminal);
    const int status = terminal_wait(&terminal);
    char *errors = scratch_read("errors");
    ck_assert_msg(status == 0 && !*errors, "%s: status %d\n%.8000s", lesson, status, errors);
    free(errors);
    free(command);
    terminal_clear(&terminal);
    return events;
}

TEST_EACH(no_input_breaks_the_screen, ROUNDS) {
    for (size_t k = (size_t)round; k < course_count; k += ROUNDS) {
        Random random = {from_environment("MONKEY_SEED", 0) + k};
        for (uint64_t left = from_environment("MONKEY_EVENTS", USUAL_EVENTS); left > 0;) {
            left = play(course[k].name, &random, left);
        }
    }
}
