/* A run as a worked example: the problem, its standard form, each tableau, the conclusion. */
#ifndef PIVOTLAB_EXPLAIN_TRANSCRIPT_H
#define PIVOTLAB_EXPLAIN_TRANSCRIPT_H

#include "page/page.h"
#include "stepper/lesson.h"
#include "stepper/walker.h"

typedef struct {
    View view;
    Sink sink;
    Progress *progress;
    bool dual;        /* the dual dictionary at every tableau, and the duals at the end */
    bool sensitivity; /* ranges at the end */
} Telling;

/* Applies the view's decimals, hands the page over and clears it. */
bool telling_put(const Telling *telling, Page *page);
/* The pages before the first tableau. */
bool tell_problem(const Telling *telling, const Run *run, bool with_standard_form);
/* Streams the whole transcript, taking the walker to its end. */
void tell_transcript(const Telling *telling, const Lesson *lesson, Walker *walker);

/* A lesson's words, a paragraph for each line. */
void explain_narration(Page *page, const char *narration);
/* That they were written for another layout, if they were. */
void say_narration_caveat(Phrase *phrase, const Lesson *lesson);

#endif
