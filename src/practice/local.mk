libpivotlab_a_SOURCES += \
  src/practice/alignment.c \
  src/practice/alignment.h \
  src/practice/audit.c \
  src/practice/audit.h \
  src/practice/desk.c \
  src/practice/desk.h \
  src/practice/generator.c \
  src/practice/generator.h \
  src/practice/marking.c \
  src/practice/marking.h \
  src/practice/mistake.c \
  src/practice/mistake.h \
  src/practice/numerals.c \
  src/practice/numerals.h \
  src/practice/quiz.c \
  src/practice/quiz.h \
  src/practice/quiz_judge.c \
  src/practice/quiz_judge.h \
  src/practice/reading.c \
  src/practice/reading.h \
  src/practice/referee.c \
  src/practice/referee.h \
  src/practice/sketch.c \
  src/practice/sketch.h \
  src/practice/working.c \
  src/practice/working.h

run_tests_SOURCES += \
  tests/practice/generator_test.c \
  tests/practice/handwork.c \
  tests/practice/handwork.h \
  tests/practice/marking_test.c \
  tests/practice/quiz_test.c
