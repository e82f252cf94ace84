#include "stepper/words.h"

#include <string.h>

static const char BLANKS[] = " \t\r\n";

static char *read_quoted(const char **cursor) {
    Text word = {0};
    const char *at = *cursor + 1;
    for (; *at && (*at != '"' || at[1] == '"'); at++) {
        at += *at == '"';
        text_add_char(&word, *at);
    }
    *cursor = at + (*at == '"');
    return text_take(&word);
}

void words_split(Words *words, const char *text) {
    *words = (Words){0};
    for (text += strspn(text, BLANKS); *text; text += strspn(text, BLANKS)) {
        if (*text == '"') {
            *ARRAY_PUSH(*words) = read_quoted(&text);
        } else {
            const size_t length = strcspn(text, BLANKS);
            *ARRAY_PUSH(*words) = string_slice(text, length);
            text += length;
        }
    }
}

void words_clear(Words *words) {
    for (size_t k = 0; k < words->count; k++) {
        free(words->items[k]);
    }
    free(words->items);
    *words = (Words){0};
}

void words_append(Text *text, const char *word) {
    const char *quote = !*word || strpbrk(word, " \t;\"") ? "\"" : "";
    text_printf(text, "%s%s", text->length ? " " : "", quote);
    for (; *word; word++) {
        text_add_bytes(text, *word == '"' ? "\"\"" : word, *word == '"' ? 2 : 1);
    }
    text_add(text, quote);
}

size_t move_length(const char *text) {
    bool quoted = false;
    size_t length = 0;
    for (; text[length] && text[length] != '\n' && (quoted || text[length] != ';'); length++) {
        quoted ^= text[length] == '"';
    }
    return length;
}
