#include "fuzz/harness.h"
#include "stepper/lesson.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Source source;
    Diagnostics diagnostics = {0};
    if (!decode_input(&source, data, size, &diagnostics)) {
        check_diagnostics(&diagnostics, &source, false);
        source_clear(&source);
        return 0;
    }
    Lesson lesson;
    Progress progress = {.report = stop_early};
    const bool ok = lesson_read(&lesson, &source, INPUT_AUTO, &diagnostics) &&
                    lesson_start(&lesson, &progress, &diagnostics);
    check_diagnostics(&diagnostics, &lesson.source, ok);
    if (ok) {
        Text saved = {0};
        lesson_write(&saved, &lesson);
        text_clear(&saved);
    }
    lesson_clear(&lesson);
    return 0;
}
