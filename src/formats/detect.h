/* Which formats a text could be in. */
#ifndef PIVOTLAB_FORMATS_DETECT_H
#define PIVOTLAB_FORMATS_DETECT_H

#include "formats/read.h"

/* The likeliest first. */
typedef struct {
    InputFormat formats[3];
    size_t count;
} Candidates;

Candidates formats_detect(const Source *source, Extent extent);

#endif
