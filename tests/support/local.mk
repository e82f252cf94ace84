run_tests_SOURCES += \
  tests/support/program.c \
  tests/support/program.h \
  tests/support/random_problem.c \
  tests/support/random_problem.h \
  tests/support/stepping.c \
  tests/support/stepping.h \
  tests/support/terminal.c \
  tests/support/terminal.h \
  tests/support/test.c \
  tests/support/test.h
