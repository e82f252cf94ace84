#include "stepper/route.h"

#include "stepper/walker.h"
#include "support/stepping.h"
#include "support/test.h"

TEST(a_long_route_is_thinned_and_outlives_its_history) {
    enum { N = 12 };
    Text cube = {0};
    text_add(&cube, "max 0");
    for (int j = 1; j <= N; j++) {
        text_printf(&cube, " + 1e%d x%d", N - j, j);
    }
    text_add(&cube, "\nst\n");
    for (int i = 1; i <= N; i++) {
        for (int j = 1; j < i; j++) {
            text_printf(&cube, "2e%d x%d + ", i - j, j);
        }
        text_printf(&cube, "x%d <= 1e%d\n", i, 2 * (i - 1));
    }
    Lesson lesson;
    lesson_from(&lesson, text_string(&cube));
    Walker walker;
    walker_init(&walker, &lesson.stepper, &lesson.script, true, true);
    walker_finish(&walker, NULL);
    const Waypoint *at = lesson.stepper.current->route;
    ck_assert_uint_eq(at->pivots, (1U << N) - 1);
    assert_vector(&at->at, "10000000000000000000000");
    size_t kept = 1;
    for (; at->before; at = at->before, kept++) {
        REQUIRE(at->pivots - at->before->pivots <= 1 + at->pivots / 64, "a gap at %zu", at->pivots);
    }
    ck_assert_uint_eq(at->pivots, 0);
    ck_assert_uint_lt(kept, 600);
    lesson_clear(&lesson);
    text_clear(&cube);
}

TEST(a_restart_begins_a_new_route) {
    Lesson lesson;
    lesson_from(&lesson, "max x + y\nst\nx <= 1\ny <= 1\n");
    play_or_fail(&lesson, "auto");
    ck_assert_uint_eq(lesson.stepper.current->route->index, 2);
    play_or_fail(&lesson, "slack-names x");
    ck_assert_ptr_null(lesson.stepper.current->route->before);
    lesson_clear(&lesson);
}
