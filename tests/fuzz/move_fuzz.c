/* Each line is a move on a problem with a free variable and a row of each kind. */
#include <string.h>

#include "fuzz/harness.h"
#include "stepper/lesson.h"

static const char problem[] =
    "max 3x + 2y - w\nwood: x + y + w <= 8\nx - y >= 1\nx + 2w = 4\nw free\n";

static void play_lines(Lesson *lesson, char *moves) {
    char *rest = NULL;
    for (char *move = strtok_r(moves, "\n", &rest); move; move = strtok_r(NULL, "\n", &rest)) {
        Progress progress = {.report = stop_early};
        Text error = {0};
        require(lesson_play(lesson, move, &progress, &error) || error.length > 0,
                "a refusal has a reason");
        text_clear(&error);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Source source;
    Source moves;
    Diagnostics diagnostics = {0};
    Lesson lesson;
    source_init(&source, "problem", problem);
    require(lesson_read(&lesson, &source, INPUT_AUTO, &diagnostics) &&
                lesson_start(&lesson, NULL, &diagnostics),
            "the problem opens");
    if (decode_input(&moves, data, size, &diagnostics)) {
        play_lines(&lesson, moves.text);
    }
    source_clear(&moves);
    diagnostics_clear(&diagnostics);
    lesson_clear(&lesson);
    return 0;
}
