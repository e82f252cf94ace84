libpivotlab_a_SOURCES += \
  src/solver/solver.h
