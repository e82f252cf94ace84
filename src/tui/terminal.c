#include "tui/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <string.h>
#include <term.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/utf8.h"
#include "tui/signals.h"

/* term.h takes this word for a capability. */
#undef lines

enum {
    ESCAPE_MILLISECONDS = 25,
    /* A signal that slips in just before a wait is noticed after this long at most. */
    LONGEST_WAIT = 200,
    /* Input that is always ready and never there is at its end. */
    MOST_EMPTY_READS = 64,
};

static struct {
    SCREEN *screen;
    FILE *keys;
    attr_t attributes[STYLE_COUNT];
    bool ended;
} tty;

static FILE *open_keys(void) {
    return isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
}

static void close_keys(FILE *keys) {
    if (keys && keys != stdin) {
        fclose(keys);
    }
}

static const char *capability(const char *name) {
    const char *value = tigetstr(name);
    return value ? value : "";
}

bool terminal_is_usable(void) {
    int status = 0;
    if (!isatty(STDOUT_FILENO) || setupterm(NULL, STDOUT_FILENO, &status) != OK) {
        return false;
    }
    FILE *keys = open_keys();
    const bool usable = keys && *capability("cup");
    close_keys(keys);
    del_curterm(cur_term);
    return usable;
}

static void choose_attributes(bool colour) {
    colour = colour && has_colors() && start_color() == OK && use_default_colors() == OK;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        const Look look = style_look(style);
        const int shade = !colour ? NO_COLOUR : COLORS >= 256 ? look.of_256 : look.of_8;
        tty.attributes[style] = (look.bold ? A_BOLD : 0) | (look.reverse ? A_REVERSE : 0);
        if (shade != NO_COLOUR && init_pair((short)style, (short)shade, NO_COLOUR) == OK) {
            tty.attributes[style] |= (attr_t)COLOR_PAIR(style);
        }
    }
}

static void give_back(void) {
    endwin();
}

bool terminal_open(bool colour, bool *ascii, Text *error) {
    setlocale(LC_CTYPE, "");
    *ascii = *ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
    tty.keys = open_keys();
    if (tty.keys) {
        signals_remember_terminal(fileno(tty.keys));
        tty.screen = newterm(NULL, stdout, tty.keys);
    }
    if (!tty.screen) {
        close_keys(tty.keys);
        return text_fail(error, "cannot use this terminal; `pivotlab transcript` needs none");
    }
    char *farewell = string_printf("\033[?2026;1006;1000l%s%s%s%s", capability("sgr0"),
                                   capability("cnorm"), capability("rmkx"), capability("rmcup"));
    signals_install(farewell);
    free(farewell);
    fatal_set_hook(give_back);
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    set_escdelay(ESCAPE_MILLISECONDS);
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    choose_attributes(colour);
    return true;
}

void terminal_close(void) {
    endwin();
    fatal_set_hook(NULL);
    signals_uninstall();
    delscreen(tty.screen);
    close_keys(tty.keys);
}

Position terminal_size(void) {
    return (Position){(size_t)COLS, (size_t)LINES};
}

static void draw_line(const Line *line, int y) {
    Line visible = {0};
    line_add_part(&visible, line, 0, (size_t)COLS);
    size_t start = 0;
    wmove(stdscr, y, 0);
    for (size_t k = 0; k < visible.stretches.count; k++) {
        const Stretch stretch = visible.stretches.items[k];
        wattrset(stdscr, (int)tty.attributes[stretch.style]);
        waddnstr(stdscr, visible.text.bytes + start, (int)(stretch.end - start));
        start = stretch.end;
    }
    line_clear(&visible);
}

/* Terminals that know this mode show a frame all at once; the others ignore it. */
static void hold_display(bool held) {
    if (string_starts_with(capability("cup"), "\033[")) {
        fputs(held ? "\033[?2026h" : "\033[?2026l", stdout);
        fflush(stdout);
    }
}

void terminal_show(const Lines *lines, size_t top, const Position *caret) {
    wattrset(stdscr, A_NORMAL);
    wmove(stdscr, (int)top, 0);
    wclrtobot(stdscr);
    for (size_t i = 0; i < lines->count && top + i < (size_t)LINES; i++) {
        draw_line(&lines->items[i], (int)(top + i));
    }
    hold_display(true);
    curs_set(caret != NULL);
    if (caret) {
        wmove(stdscr, (int)caret->y, (int)caret->x);
    }
    wrefresh(stdscr);
    hold_display(false);
}

static bool wait_for_input(long milliseconds) {
    struct pollfd keys = {fileno(tty.keys), POLLIN, 0};
    return poll(&keys, 1, (int)milliseconds) > 0;
}

bool terminal_has_input(void) {
    return wait_for_input(0);
}

static Event event_of(EventKind kind, uint32_t key) {
    return (Event){kind, key, 0, 0, NONE, NONE};
}

static Event read_mouse(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK || mouse.x < 0 || mouse.y < 0) {
        return event_of(EVENT_NOTHING, 0);
    }
    Event event = mouse.bstate & BUTTON1_PRESSED   ? event_of(EVENT_CLICK, 0)
                  : mouse.bstate & BUTTON4_PRESSED ? event_of(EVENT_WHEEL, PRESS_UP)
                  : mouse.bstate & BUTTON5_PRESSED ? event_of(EVENT_WHEEL, PRESS_DOWN)
                                                   : event_of(EVENT_NOTHING, 0);
    event.x = (size_t)mouse.x;
    event.y = (size_t)mouse.y;
    return event;
}

/* Decoded here, so that pasted UTF-8 is understood in any locale. */
static uint32_t read_character(int first) {
    char bytes[5] = {(char)first};
    const int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
    wtimeout(stdscr, ESCAPE_MILLISECONDS);
    for (int k = 1; k < length; k++) {
        bytes[k] = (char)wgetch(stdscr);
    }
    nodelay(stdscr, TRUE);
    const char *cursor = bytes;
    return utf8_next(&cursor);
}

static Event translate(int code) {
    static const struct {
        int code;
        uint32_t key;
    } specials[] = {
        {KEY_LEFT, PRESS_LEFT},     {KEY_RIGHT, PRESS_RIGHT},     {KEY_UP, PRESS_UP},
        {KEY_DOWN, PRESS_DOWN},     {KEY_HOME, PRESS_HOME},       {KEY_END, PRESS_END},
        {KEY_PPAGE, PRESS_PAGE_UP}, {KEY_NPAGE, PRESS_PAGE_DOWN}, {KEY_DC, PRESS_DELETE},
        {KEY_ENTER, PRESS_ENTER},   {'\r', PRESS_ENTER},          {KEY_BACKSPACE, PRESS_BACKSPACE},
        {'\b', PRESS_BACKSPACE},
    };
    for (size_t k = 0; k < COUNT_OF(specials); k++) {
        if (specials[k].code == code) {
            return event_of(EVENT_KEY, specials[k].key);
        }
    }
    if (code == PRESS_CONTROL('l')) {
        clearok(curscr, TRUE);
    } else if (code < KEY_MIN) {
        return event_of(EVENT_KEY, read_character(code));
    }
    return code == KEY_MOUSE ? read_mouse() : event_of(EVENT_NOTHING, 0);
}

Event terminal_read(long milliseconds) {
    const long deadline = clock_milliseconds() + milliseconds;
    for (int empty_reads = 0; !tty.ended && !signals_ask_for_end();) {
        const int code = signals_take_interrupt() ? PRESS_CONTROL('c') : wgetch(stdscr);
        if (code != ERR) {
            return translate(code);
        }
        const long left =
            milliseconds == WAIT_FOR_EVER ? LONGEST_WAIT : deadline - clock_milliseconds();
        if (left <= 0 && !terminal_has_input()) {
            return event_of(EVENT_TIMEOUT, 0);
        }
        empty_reads = wait_for_input(left < 0              ? 0
                                     : left < LONGEST_WAIT ? left
                                                           : LONGEST_WAIT)
                          ? empty_reads + 1
                          : 0;
        tty.ended = empty_reads > MOST_EMPTY_READS;
    }
    return event_of(EVENT_END, 0);
}

void terminal_set_busy(bool busy) {
    signals_set_busy(busy);
}
