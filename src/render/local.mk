libpivotlab_a_SOURCES += \
  src/render/ascii.c \
  src/render/ascii.h \
  src/render/document.c \
  src/render/document.h \
  src/render/latex_text.c \
  src/render/latex_text.h \
  src/render/lines.c \
  src/render/lines.h \
  src/render/notation.c \
  src/render/notation.h \
  src/render/style.c \
  src/render/style.h \
  src/render/tex_math.c \
  src/render/tex_math.h \
  src/render/text.c \
  src/render/text.h \
  src/render/text_document.c \
  src/render/text_table.c \
  src/render/xml_text.c \
  src/render/xml_text.h
