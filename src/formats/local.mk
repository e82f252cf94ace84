libpivotlab_a_SOURCES += \
  src/formats/ascii.h \
  src/formats/decode.c \
  src/formats/digits.c \
  src/formats/digits.h \
  src/formats/normalise/latex.c \
  src/formats/normalise/normaliser.c \
  src/formats/normalise/normaliser.h \
  src/formats/normalise/unicode.c \
  src/formats/plain.c \
  src/formats/plain.h \
  src/formats/read.c \
  src/formats/read.h \
  src/formats/reader.c \
  src/formats/reader.h \
  src/formats/textbook/comparison.c \
  src/formats/textbook/expression.c \
  src/formats/textbook/layout.c \
  src/formats/textbook/number.c \
  src/formats/textbook/objective.c \
  src/formats/textbook/order.c \
  src/formats/textbook/order.h \
  src/formats/textbook/parser.c \
  src/formats/textbook/parser.h \
  src/formats/textbook/prose.c \
  src/formats/textbook/review.c \
  src/formats/textbook/signs.c \
  src/formats/textbook/subjects.c \
  src/formats/textbook/textbook.c \
  src/formats/textbook/textbook.h \
  src/formats/textbook/token.c \
  src/formats/textbook/token.h

run_tests_SOURCES += \
  tests/formats/decode_test.c \
  tests/formats/reading.c \
  tests/formats/reading.h
