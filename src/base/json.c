#include "base/json.h"

#include <string.h>

#include "base/utf8.h"

static void separate(Text *out) {
    if (out->length > 0 && !strchr("[{ \n", out->bytes[out->length - 1])) {
        text_add(out, ", ");
    }
}

void json_string(Text *out, const char *string) {
    separate(out);
    text_add_char(out, '"');
    while (*string) {
        const uint32_t character = utf8_next(&string);
        if (character > 0xFFFF) {
            text_printf(out, "\\u%04x\\u%04x", 0xD7C0 + (character >> 10),
                        0xDC00 + (character & 0x3FF));
        } else if (character < ' ' || character > '~') {
            text_printf(out, "\\u%04x", character);
        } else {
            text_add(out, character == '"' || character == '\\' ? "\\" : "");
            utf8_add(out, character);
        }
    }
    text_add_char(out, '"');
}

void json_key(Text *out, const char *key) {
    json_string(out, key);
    text_add(out, ": ");
}

void json_raw(Text *out, const char *format, ...) {
    separate(out);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(out, format, arguments);
    va_end(arguments);
}

void json_bool(Text *out, bool value) {
    json_raw(out, "%s", value ? "true" : "false");
}
