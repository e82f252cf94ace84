/* The keys and the moves, from the tables that define them. */
#ifndef PIVOTLAB_TUI_HELP_H
#define PIVOTLAB_TUI_HELP_H

#include "tui/app.h"

void help_screen(App *app);

#endif
