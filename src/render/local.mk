libpivotlab_a_SOURCES += \
  src/render/ascii.c \
  src/render/ascii.h \
  src/render/beamer.c \
  src/render/cell_look.c \
  src/render/cell_look.h \
  src/render/document.c \
  src/render/document.h \
  src/render/figure.h \
  src/render/figure_canvas.c \
  src/render/figure_canvas.h \
  src/render/figure_labels.c \
  src/render/figure_labels.h \
  src/render/figure_print.c \
  src/render/figure_print.h \
  src/render/figure_svg.c \
  src/render/figure_text.c \
  src/render/figure_tikz.c \
  src/render/html.c \
  src/render/html_assets.c \
  src/render/html_assets.h \
  src/render/html_table.c \
  src/render/html_table.h \
  src/render/html_text.c \
  src/render/html_text.h \
  src/render/latex_document.c \
  src/render/latex_page.c \
  src/render/latex_page.h \
  src/render/latex_table.c \
  src/render/latex_table.h \
  src/render/latex_text.c \
  src/render/latex_text.h \
  src/render/lines.c \
  src/render/lines.h \
  src/render/markdown.c \
  src/render/markdown_text.c \
  src/render/markdown_text.h \
  src/render/measure.c \
  src/render/measure.h \
  src/render/notation.c \
  src/render/notation.h \
  src/render/style.c \
  src/render/style.h \
  src/render/table_plan.c \
  src/render/table_plan.h \
  src/render/tex_math.c \
  src/render/tex_math.h \
  src/render/text.c \
  src/render/text.h \
  src/render/text_document.c \
  src/render/text_table.c \
  src/render/xml_text.c \
  src/render/xml_text.h

run_tests_SOURCES += \
  tests/render/figure_test.c
