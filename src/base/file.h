/* Reading whole files, and writing so that a failure leaves the old file whole. */
#ifndef PIVOTLAB_BASE_FILE_H
#define PIVOTLAB_BASE_FILE_H

#include <stdio.h>

#include "base/text.h"

/* Reads `path`, or standard input for "-", up to the file limit. */
bool file_read(Text *bytes, const char *path, Text *error);
bool file_exists(const char *path);
bool file_is_folder(const char *path);
/* The part after the last slash. */
const char *file_base_name(const char *path);
/* Makes a folder and its missing parents, with permissions `mode` less the umask. */
bool file_make_folders(const char *path, unsigned mode, Text *error);

/* A stream that replaces its file only on commit. Devices and pipes are written directly. */
typedef struct {
    FILE *stream;
    char *path;
    char *temporary; /* NULL when writing directly */
} Output;

/* A NULL path or "-" is standard output. */
bool output_open(Output *output, const char *path, Text *error);
/* Either of these ends the output. */
bool output_commit(Output *output, Text *error);
void output_abandon(Output *output);

bool file_replace(const char *path, const Text *contents, Text *error);

#endif
