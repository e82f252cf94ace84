#include "stepper/course.h"

#include <string.h>

#include "base/file.h"

const BuiltIn *course_find(const char *name) {
    for (size_t k = 0; k < course_count; k++) {
        if (strcmp(course[k].name, name) == 0) {
            return &course[k];
        }
    }
    return NULL;
}

void course_source(Source *source, const BuiltIn *built_in) {
    Text text = {0};
    for (const char *const *line = built_in->lines; *line; line++) {
        text_add(&text, *line);
    }
    source_init(source, built_in->name, text_string(&text));
    text_clear(&text);
}

void course_heading(Lesson *lesson, const BuiltIn *built_in) {
    Source source;
    Diagnostics diagnostics = {0};
    course_source(&source, built_in);
    lesson_read_heading(lesson, &source, &diagnostics);
    diagnostics_clear(&diagnostics);
}

static bool load_source(Source *source, const char *name, Diagnostics *diagnostics) {
    const bool piped = strcmp(name, "-") == 0;
    if (course_find(name) && (!file_exists(name) || file_is_folder(name))) {
        course_source(source, course_find(name));
        return true;
    }
    Text bytes = {0};
    Text error = {0};
    bool loaded = file_read(&bytes, name, &error);
    if (loaded) {
        loaded = source_decode(source, piped ? "<stdin>" : name, &bytes, diagnostics);
    } else {
        source_init(source, "pivotlab", "");
        diagnostics_error(diagnostics, NONE, "%s", text_string(&error));
        if (!piped && !file_exists(name) && !strpbrk(name, "/.")) {
            diagnostics_hint(diagnostics, "it is no lesson either: `pivotlab lessons` lists them");
        }
    }
    text_clear(&bytes);
    text_clear(&error);
    return loaded;
}

bool lesson_load(Lesson *lesson, const char *name, InputFormat format, Diagnostics *diagnostics) {
    Source source;
    if (load_source(&source, name, diagnostics)) {
        return lesson_read(lesson, &source, format, diagnostics);
    }
    *lesson = (Lesson){.source = source};
    problem_init(&lesson->problem);
    return false;
}
