/* The terminal: the only module that knows curses. Every way out of the program restores it. */
#ifndef PIVOTLAB_TUI_TERMINAL_H
#define PIVOTLAB_TUI_TERMINAL_H

#include "render/lines.h"

/* A key is a character, or one of these. */
enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_LEFT = 0x110000,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
};

#define PRESS_CONTROL(letter) ((letter)&0x1F)

enum { WAIT_FOR_EVER = -1 };

typedef enum {
    EVENT_NOTHING, /* a resize, say: draw again */
    EVENT_TIMEOUT,
    EVENT_KEY,
    EVENT_CLICK,
    EVENT_WHEEL, /* `key` is PRESS_UP or PRESS_DOWN */
    EVENT_END,   /* a signal or a hangup; it comes again at every later read */
} EventKind;

typedef struct {
    EventKind kind;
    uint32_t key;
    size_t x, y;
    size_t row, column; /* of a click: the subjects of what lies under it, or NONE */
} Event;

typedef struct {
    size_t x, y;
} Position;

/* Whether standard output is a terminal that can move its cursor, and keys can be had. */
bool terminal_is_usable(void);
/* Sets *ascii if the locale is not UTF-8. */
bool terminal_open(bool colour, bool *ascii, Text *error);
/* If a signal asked for the end, the program dies of it here. */
void terminal_close(void);

Position terminal_size(void);
/* Replaces the screen's lines from `top` on. `caret` may be NULL. */
void terminal_show(const Lines *lines, size_t top, const Position *caret);
Event terminal_read(long milliseconds);
bool terminal_has_input(void);
/* While busy, Ctrl-C is a key that stops the work, and not the end of the program. */
void terminal_set_busy(bool busy);

#endif
