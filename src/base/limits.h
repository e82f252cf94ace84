/* The limits that pivotlab(1) states. Input past one is refused by name. */
#ifndef PIVOTLAB_BASE_LIMITS_H
#define PIVOTLAB_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 32 * 1024 * 1024,
    LIMIT_TABLEAU_CELLS = 4000000,
    LIMIT_NUMBER_DIGITS = 1000,
    LIMIT_EXPONENT = 1000,
    LIMIT_NAME_BYTES = 255,
    LIMIT_NESTING = 100,
    LIMIT_BASES = 100000,
};

#endif
