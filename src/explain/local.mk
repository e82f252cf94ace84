libpivotlab_a_SOURCES += \
  src/explain/bookkeeping.c \
  src/explain/compare.c \
  src/explain/compare.h \
  src/explain/conclusion.c \
  src/explain/conclusion.h \
  src/explain/dual_choice.c \
  src/explain/duality.c \
  src/explain/duality.h \
  src/explain/duality_dictionary.c \
  src/explain/duality_optimum.c \
  src/explain/effect.c \
  src/explain/ending.c \
  src/explain/iterate.c \
  src/explain/iterate.h \
  src/explain/layout.c \
  src/explain/layout.h \
  src/explain/moment.c \
  src/explain/moment.h \
  src/explain/operations.c \
  src/explain/operations.h \
  src/explain/primal_column.c \
  src/explain/primal_row.c \
  src/explain/proof_words.c \
  src/explain/proof_words.h \
  src/explain/reasons.c \
  src/explain/reasons.h \
  src/explain/record.c \
  src/explain/record.h \
  src/explain/sensitivity.c \
  src/explain/sensitivity.h \
  src/explain/sensitivity_record.c \
  src/explain/sheet.c \
  src/explain/sheet.h \
  src/explain/sheet_cell.c \
  src/explain/sheet_cell.h \
  src/explain/situation.c \
  src/explain/situation.h \
  src/explain/statement.c \
  src/explain/statement.h \
  src/explain/system.c \
  src/explain/system.h \
  src/explain/transcript.c \
  src/explain/transcript.h \
  src/explain/wording.c \
  src/explain/wording.h \
  src/explain/working.c \
  src/explain/working.h

run_tests_SOURCES += \
  tests/explain/pages_test.c \
  tests/explain/sentences_test.c
