#include "render/document.h"

const Format *const formats[] = {&text_format};
const size_t format_count = COUNT_OF(formats);

const Format *format_for_path(const char *path) {
    for (size_t k = 0; k < format_count; k++) {
        if (string_ends_with(path, formats[k]->ending)) {
            return formats[k];
        }
    }
    return NULL;
}

static bool put_page(void *context, Page *page) {
    Document *document = context;
    document->format->page(document, page);
    document->pages++;
    return !ferror(document->stream);
}

Sink document_begin(Document *document, const Format *format, FILE *stream,
                    DocumentOptions options) {
    *document = (Document){format, stream, options, 0};
    format->begin(document);
    return (Sink){put_page, document};
}

void document_end(Document *document) {
    if (document->format->end) {
        document->format->end(document);
    }
}
