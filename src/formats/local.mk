libpivotlab_a_SOURCES += \
  src/formats/read.h
