/* The first screen: type a problem, open a file, practise, resume, or pick a lesson. */
#ifndef PIVOTLAB_TUI_START_SCREEN_H
#define PIVOTLAB_TUI_START_SCREEN_H

#include "tui/app.h"

/* Returns when there is a lesson to step through, or the program is to end. */
void start_screen(App *app);

#endif
