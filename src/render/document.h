/* Writes a stream of pages to a file, in one of the formats. */
#ifndef PIVOTLAB_RENDER_DOCUMENT_H
#define PIVOTLAB_RENDER_DOCUMENT_H

#include <stdio.h>

#include "page/page.h"

typedef struct {
    const char *title; /* the user's text, or NULL */
    size_t width;      /* of text, in columns */
    bool ascii;        /* text */
    bool colour;       /* text */
} DocumentOptions;

typedef struct Document Document;

typedef struct {
    const char *name;   /* for --format */
    const char *ending; /* of a file, with its dot */
    void (*begin)(Document *document);
    void (*page)(Document *document, const Page *page);
    void (*end)(Document *document); /* may be NULL */
} Format;

struct Document {
    const Format *format;
    FILE *stream;
    DocumentOptions options;
    size_t pages; /* written so far */
};

extern const Format text_format;
/* Every format, text first. */
extern const Format *const formats[];
extern const size_t format_count;

/* The first format whose ending the path has, or NULL. */
const Format *format_for_path(const char *path);

/* The sink stops wanting pages when the stream has failed. */
Sink document_begin(Document *document, const Format *format, FILE *stream,
                    DocumentOptions options);
void document_end(Document *document);

#endif
