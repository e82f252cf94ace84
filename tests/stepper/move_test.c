#include "stepper/move.h"

#include "support/stepping.h"
#include "support/test.h"

#define PLAIN "max 2x1 + 3x2\nx1 + 2x2 <= 6\nwood: 2x1 + x2 <= 8\nx1 <= 9"
#define PHASES "min 2x1 + 3x2\n2x1 + x2 >= 4\nx1 - x2 >= -1"
#define RAY "max x1 + 2x2\n-x1 + x2 <= 1"

static const struct {
    const char *problem, *before, *move, *reason;
} refusals[] = {
    {PLAIN, "", "pivot x2 s3", "the entry of x2 in the s3 row is 0"},
    {PLAIN, "", "pivot s1 s2", "s1 is basic already"},
    {PLAIN, "", "pivot x1 x2", "x2 is not basic"},
    {PLAIN, "", "pivot q s1", "there is no column q; there are x1, x2, s1, s2, s3"},
    {PLAIN, "", "pivot x1", "write it as `pivot ENTERING LEAVING`"},
    {PLAIN, "", "dance", "there is no move called 'dance'"},
    {PLAIN, "", "next -1", "not a whole number"},
    {PLAIN, "", "undo", "there is nothing to undo"},
    {PLAIN, "next", "undo 2", "there is only 1 to undo"},
    {PLAIN, "", "rule fastest", "bland"},
    {PLAIN, "", "flip x1", "that needs `bounded on`"},
    {PLAIN, "", "basis x1 x2", "a basis here has 3 columns"},
    {PLAIN, "", "basis x2 s1 s2", "dependent"},
    {PLAIN, "", "rhs steel 3", "there is no constraint 'steel'"},
    {PLAIN, "", "add-variable s1 1 1 1 1", "the name s1 is taken"},
    {PLAIN, "next", "method dual", "an objective row that is optimal"},
    {PLAIN, "pivot x1 s1", "auto", "undo the poor pivot"},
    {PLAIN, "pivot x1 s1", "enter x2", "needs a feasible tableau"},
    {PLAIN, "method interior", "pivot x1 s1", "no basis to pivot in"},
    {PHASES, "", "pivot x1 x2", "x2 is not basic"},
    {PHASES, "", "cost x1 1", "needs a basis without artificials"},
    {RAY, "", "enter x1", "no variable would leave: the problem is unbounded"},
};

TEST_EACH(a_bad_move_says_why_and_changes_nothing, COUNT_OF(refusals)) {
    Lesson lesson;
    Text error = {0};
    lesson_from(&lesson, refusals[round].problem);
    play_or_fail(&lesson, refusals[round].before);
    char *before = run_summary(&lesson.stepper.run);
    ck_assert(!move_play(&lesson.stepper, refusals[round].move, NULL, &error));
    assert_contains(text_string(&error), refusals[round].reason);
    char *after = run_summary(&lesson.stepper.run);
    ck_assert_str_eq(after, before);
    free(before);
    free(after);
    text_clear(&error);
    lesson_clear(&lesson);
}

static const struct {
    const char *problem, *moves, *point;
} journeys[] = {
    {PLAIN, "enter x1", "4 0"},
    {PLAIN, "auto; undo; undo; redo", "0 3"},
    {PLAIN, "pivot x1 s1; method dual; auto", "10/3 4/3"},
    {PLAIN, "basis x1 s2 s3; method dual", "6 0"},
    {PLAIN, "auto; rhs wood 2; auto", "0 2"},
    {PLAIN, "auto; cost x1 7; auto", "4 0"},
    {PLAIN, "auto; add-constraint x1 = x2; auto", "2 2"},
    {PLAIN, "auto; add-variable x3 4 1 1 0; auto", "0 0 6"},
    {PLAIN, "bounded on; flip x1", "9 0"},
    {PHASES, "auto; start big-m", "0 0"},
};

TEST_EACH(moves_lead_to_the_right_point, COUNT_OF(journeys)) {
    Lesson lesson;
    Vector point = {0};
    lesson_from(&lesson, journeys[round].problem);
    play_or_fail(&lesson, journeys[round].moves);
    run_point(&point, &lesson.stepper.run);
    assert_vector(&point, journeys[round].point);
    vector_clear(&point);
    lesson_clear(&lesson);
}

TEST(a_last_auto_is_left_to_the_walker) {
    Lesson lesson;
    lesson_from(&lesson, PLAIN);
    lesson.walked_on = true;
    play_or_fail(&lesson, "auto; ");
    ck_assert_uint_eq(lesson.stepper.run.stage.pivots, 1);
    play_or_fail(&lesson, "undo; auto; stop");
    ck_assert_uint_eq(lesson.stepper.run.stage.pivots, 2);
    lesson_clear(&lesson);
}

static const struct {
    const char *move;
    size_t changed;
} labelled[] = {{"rhs Cap 1", 0}, {"rhs cap 1", 1}, {"rhs CAP 1", 0}};

TEST_EACH(an_exact_label_beats_one_in_another_case, COUNT_OF(labelled)) {
    Lesson lesson;
    lesson_from(&lesson, "max x + y\nCap: x + 2y <= 6\ncap: 2x + y <= 8");
    play_or_fail(&lesson, labelled[round].move);
    const Problem *problem = &lesson.stepper.run.form->problem;
    for (size_t i = 0; i < problem->constraints.count; i++) {
        ck_assert_int_eq(rational_equals(problem->constraints.items[i].rhs, 1),
                         i == labelled[round].changed);
    }
    lesson_clear(&lesson);
}
