/* What stands beside the tableau: the picture or the dual, and in spare room the problem and
 * the history. */
#ifndef PIVOTLAB_TUI_BOARD_PANE_H
#define PIVOTLAB_TUI_BOARD_PANE_H

#include "tui/board.h"

void pane_add_dual(Page *page, const Board *board, size_t width);
void pane_draw_picture(const Board *board, Frame *frame, Area area);
/* The eta file, the problem and the history, as far as they fit. */
void pane_draw_notes(const Board *board, Frame *frame, Area area);

#endif
