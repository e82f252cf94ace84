#include "base/file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/limits.h"
#include "base/memory.h"

enum { READ_CHUNK = 1 << 16 };

bool file_read(Text *bytes, const char *path, Text *error) {
    const bool piped = strcmp(path, "-") == 0;
    FILE *stream = piped ? stdin : fopen(path, "rb");
    if (!stream) {
        return text_fail(error, "cannot read %s: %s", path, strerror(errno));
    }
    size_t got = READ_CHUNK;
    while (got == READ_CHUNK && bytes->length <= LIMIT_FILE_BYTES) {
        got = fread(text_reserve(bytes, READ_CHUNK), 1, READ_CHUNK, stream);
        bytes->length += got;
        bytes->bytes[bytes->length] = '\0';
    }
    const int failure = ferror(stream) ? errno : 0;
    if (!piped) {
        fclose(stream);
    }
    if (failure) {
        return text_fail(error, "cannot read %s: %s", path, strerror(failure));
    }
    return bytes->length <= LIMIT_FILE_BYTES ||
           text_fail(error, "%s is larger than the limit of %d MiB for a file",
                     piped ? "standard input" : path, LIMIT_FILE_BYTES >> 20);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *file_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool file_make_folders(const char *path, unsigned mode, Text *error) {
    char *partial = string_printf("%s/", path);
    bool made = true;
    for (char *slash = strchr(partial + 1, '/'); slash && made; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = mkdir(partial, mode) == 0 || errno == EEXIST ||
               text_fail(error, "cannot make the folder %s: %s", partial, strerror(errno));
        *slash = '/';
    }
    free(partial);
    return made;
}

static mode_t default_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(Output *output, mode_t mode) {
    output->temporary = string_printf("%s.XXXXXX", output->path);
    const int descriptor = mkstemp(output->temporary);
    if (descriptor < 0) {
        return NULL;
    }
    fchmod(descriptor, mode);
    return fdopen(descriptor, "w");
}

static void output_release(Output *output) {
    free(output->path);
    free(output->temporary);
    *output = (Output){0};
}

bool output_open(Output *output, const char *path, Text *error) {
    if (!path || strcmp(path, "-") == 0) {
        *output = (Output){stdout, string_copy("standard output"), NULL};
        return true;
    }
    /* A symbolic link stays a link: its target is what gets replaced. */
    char *target = realpath(path, NULL);
    *output = (Output){.path = target ? target : string_copy(path)};
    struct stat status;
    if (stat(output->path, &status) != 0) {
        output->stream = open_temporary(output, default_mode());
    } else if (!S_ISREG(status.st_mode)) {
        output->stream = fopen(output->path, "w");
    } else if (access(output->path, W_OK) == 0) {
        output->stream = open_temporary(output, status.st_mode & 0777);
    }
    if (output->stream) {
        return true;
    }
    text_printf(error, "cannot write %s: %s", path, strerror(errno));
    output_release(output);
    return false;
}

bool output_commit(Output *output, Text *error) {
    bool written = fflush(output->stream) == 0 && !ferror(output->stream) &&
                   (!output->temporary || fsync(fileno(output->stream)) == 0);
    int failure = errno;
    if (output->stream != stdout && fclose(output->stream) != 0 && written) {
        written = false;
        failure = errno;
    }
    if (written && output->temporary && rename(output->temporary, output->path) != 0) {
        written = false;
        failure = errno;
    }
    if (!written) {
        text_printf(error, "cannot write %s: %s", output->path, strerror(failure ? failure : EIO));
        if (output->temporary) {
            unlink(output->temporary);
        }
    }
    output_release(output);
    return written;
}

void output_abandon(Output *output) {
    if (output->stream != stdout) {
        fclose(output->stream);
    }
    if (output->temporary) {
        unlink(output->temporary);
    }
    output_release(output);
}

bool file_replace(const char *path, const Text *contents, Text *error) {
    Output output;
    if (!output_open(&output, path, error)) {
        return false;
    }
    fwrite(text_string(contents), 1, contents->length, output.stream);
    return output_commit(&output, error);
}
