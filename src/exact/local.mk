libpivotlab_a_SOURCES += \
  src/exact/adder.c \
  src/exact/adder.h \
  src/exact/amount.c \
  src/exact/amount.h \
  src/exact/rational.c \
  src/exact/rational.h \
  src/exact/row.c \
  src/exact/row.h \
  src/exact/vector.c \
  src/exact/vector.h

run_tests_SOURCES += \
  tests/exact/adder_test.c \
  tests/exact/rational_test.c
