#include "base/choice.h"

#include <strings.h>

#include "base/memory.h"

size_t choice_parse(const Choice *choice, const char *word, Text *error) {
    for (size_t i = 0; i < choice->count; i++) {
        if (strcasecmp(choice->words[i], word) == 0) {
            return i;
        }
    }
    text_printf(error, "there is no %s called '%s': write ", choice->what, word);
    choice_list(error, choice);
    return NONE;
}

void choice_list(Text *out, const Choice *choice) {
    for (size_t i = 0; i < choice->count; i++) {
        text_add(out, i == 0 ? "" : i + 1 < choice->count ? ", " : " or ");
        text_add(out, choice->words[i]);
    }
}
