/* Reading and judging one answer, by the same diagnosis that marks written work. */
#ifndef PIVOTLAB_PRACTICE_QUIZ_JUDGE_H
#define PIVOTLAB_PRACTICE_QUIZ_JUDGE_H

#include "practice/quiz.h"

/* Initialises `answer->number`, and fills the finding if the answer is wrong. A rounded number is
 * replaced by the exact one. */
Reply quiz_judge(Finding *finding, Answer *answer, const Quiz *quiz, const char *typed);

static inline Working quiz_working(const Quiz *quiz) {
    return (Working){&quiz->stepper.run, &quiz->before, ACTION_PIVOT,
                     quiz->row,          quiz->column,  NULL};
}

#endif
