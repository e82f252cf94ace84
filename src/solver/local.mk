libpivotlab_a_SOURCES += \
  src/solver/answer.c \
  src/solver/answer.h \
  src/solver/basis.c \
  src/solver/basis.h \
  src/solver/buckets.h \
  src/solver/exact_simplex.c \
  src/solver/exact_simplex.h \
  src/solver/exact_system.c \
  src/solver/exact_system.h \
  src/solver/exponents.c \
  src/solver/exponents.h \
  src/solver/field.c \
  src/solver/field.h \
  src/solver/float_dual.c \
  src/solver/float_dual.h \
  src/solver/float_inverse.c \
  src/solver/float_inverse.h \
  src/solver/float_primal.c \
  src/solver/float_primal.h \
  src/solver/float_simplex.c \
  src/solver/float_simplex.h \
  src/solver/guess.c \
  src/solver/guess.h \
  src/solver/integer_model.c \
  src/solver/integer_model.h \
  src/solver/long_step.c \
  src/solver/long_step.h \
  src/solver/lu.c \
  src/solver/lu.h \
  src/solver/nucleus.c \
  src/solver/nucleus.h \
  src/solver/pivot_order.c \
  src/solver/pivot_order.h \
  src/solver/reconstruct.c \
  src/solver/reconstruct.h \
  src/solver/refine.c \
  src/solver/refine.h \
  src/solver/repair.c \
  src/solver/repair.h \
  src/solver/scaled.c \
  src/solver/scaled.h \
  src/solver/solver.c \
  src/solver/solver.h \
  src/solver/sparse.c \
  src/solver/sparse.h

run_tests_SOURCES += \
  tests/solver/guess_test.c \
  tests/solver/lu_test.c \
  tests/solver/planted.c \
  tests/solver/planted.h \
  tests/solver/repair_test.c \
  tests/solver/solver_test.c \
  tests/solver/stages.c \
  tests/solver/stages.h
