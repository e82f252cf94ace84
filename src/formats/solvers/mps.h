/* Fixed and free MPS. */
#ifndef PIVOTLAB_FORMATS_SOLVERS_MPS_H
#define PIVOTLAB_FORMATS_SOLVERS_MPS_H

#include "formats/reader.h"

/* Marks a maximum that is written as a minimum, so that it reads back as it was. */
#define MPS_NEGATED_COMMENT "* The problem is to maximize the negative of this objective."

#endif
