libpivotlab_a_SOURCES += \
  src/render/ascii.c \
  src/render/ascii.h \
  src/render/document.c \
  src/render/document.h \
  src/render/lines.c \
  src/render/lines.h \
  src/render/style.c \
  src/render/style.h \
  src/render/text.c \
  src/render/text.h \
  src/render/text_document.c \
  src/render/text_table.c
