#include "tui/tui.h"

#include "tui/board.h"
#include "tui/start_screen.h"

bool tui_run(Lesson *lesson, TuiOptions options, Text *error) {
    App app = {.ascii = options.ascii, .settings = options.settings, .view = options.view};
    app.lesson = lesson ? memory_copy(lesson, 1, sizeof *lesson) : NULL;
    const bool opened = terminal_open(options.colour, &app.ascii, error);
    for (bool choosing = !lesson; opened && !app.ended; choosing = !choosing) {
        (choosing ? start_screen : board_run)(&app);
    }
    app_close_lesson(&app, !app.quit || app.only_here);
    text_clear(&app.keeping_error);
    if (opened) {
        terminal_close();
    }
    return opened;
}
