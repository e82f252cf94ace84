libpivotlab_a_SOURCES += \
  src/tui/app.c \
  src/tui/app.h \
  src/tui/bases_screen.c \
  src/tui/board.c \
  src/tui/board.h \
  src/tui/board_draw.c \
  src/tui/board_pane.c \
  src/tui/board_pane.h \
  src/tui/board_prose.c \
  src/tui/board_prose.h \
  src/tui/board_state.c \
  src/tui/board_table.c \
  src/tui/board_table.h \
  src/tui/compare_screen.c \
  src/tui/cursor.c \
  src/tui/cursor.h \
  src/tui/editor.c \
  src/tui/editor.h \
  src/tui/field.c \
  src/tui/field.h \
  src/tui/files.c \
  src/tui/frame.c \
  src/tui/frame.h \
  src/tui/help.c \
  src/tui/help.h \
  src/tui/keys.c \
  src/tui/keys.h \
  src/tui/list.c \
  src/tui/list.h \
  src/tui/move_prompt.c \
  src/tui/pager.c \
  src/tui/pager.h \
  src/tui/presenter.c \
  src/tui/presenter.h \
  src/tui/prompt.c \
  src/tui/prompt.h \
  src/tui/reading_screens.c \
  src/tui/screens.h \
  src/tui/settings_screen.c \
  src/tui/signals.c \
  src/tui/signals.h \
  src/tui/start_screen.c \
  src/tui/start_screen.h \
  src/tui/terminal.c \
  src/tui/terminal.h \
  src/tui/tree_screen.c \
  src/tui/tui.c \
  src/tui/tui.h

run_tests_SOURCES += \
  tests/tui/board_test.c \
  tests/tui/files_test.c \
  tests/tui/monkey_test.c \
  tests/tui/screens_test.c \
  tests/tui/terminal_test.c
