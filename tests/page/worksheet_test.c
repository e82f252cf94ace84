#include "page/worksheet.h"
#include "support/program.h"
#include "support/test.h"

static char *blank_part(const char *problem, const char *command) {
    scratch_write("p.lp", problem);
    return shell_output(
        "pivotlab %s p.lp --worksheet | sed -n '/Answer key/q; /^[A-Z][a-z]* [01]$/,$p'", command);
}

static const char *const commands[] = {
    "transcript",
    "transcript --detail full",
    "transcript --layout dictionary",
    "transcript --layout bottom --z-column",
    "transcript --layout condensed",
    "transcript --method revised",
    "compare",
};

/* Other numbers, another entering variable and another leaving one. */
TEST_EACH(the_blanks_are_the_same_whatever_the_answer, COUNT_OF(commands)) {
    char *one = blank_part("max 5 x - y\nsubject to\n3 x + y <= 7\ny <= 100\n", commands[round]);
    char *other =
        blank_part("max -x + 77 y\nsubject to\nx + y <= 90\n2 x + 9 y <= 1\n", commands[round]);
    assert_contains(one, "____");
    ck_assert_str_eq(one, other);
    free(one);
    free(other);
}

TEST(a_question_stays_and_its_answer_becomes_room_to_write) {
    Page page = {.kind = PAGE_CONCLUSION};
    page_say(&page, TONE_QUESTION, "Why?");
    page_say(&page, TONE_PLAIN, "Because.");
    ck_assert(worksheet_blank(&page));
    ck_assert_uint_eq(page.blocks.count, 2);
    ck_assert_int_eq(page.blocks.items[0]->tone, TONE_QUESTION);
    ck_assert_uint_eq(page.blocks.items[1]->table.columns.items[0].cells[0].marks, MARK_BLANK);
    page_clear(&page);
}

TEST(a_worksheet_names_the_rule_and_every_departure_from_it) {
    char *out = blank_part("max 2 x + 3 y\nsubject to\nx + 2 y <= 6\n2 x + y <= 8\n",
                           "transcript --moves 'enter x; rule bland'");
    assert_contains(out, "pivoting by Dantzig's rule");
    assert_contains(out, "set the rule aside: x enters, s2 leaves.");
    assert_contains(out, "From here on: Bland's rule.");
    free(out);
}

TEST(a_subheading_stays_with_its_blanks) {
    Page page = {.kind = PAGE_STEP};
    page_say(&page, TONE_SUBHEADING, "The dual");
    table_add_column(page_table(&page, TABLE_TABLEAU, 1), ALIGN_RIGHT)->cells->marks = MARK_WORKED;
    page_say(&page, TONE_SUBHEADING, "Sensitivity");
    ck_assert(worksheet_blank(&page));
    ck_assert_uint_eq(page.blocks.count, 2);
    ck_assert_int_eq(page.blocks.items[0]->tone, TONE_SUBHEADING);
    page_clear(&page);
}

TEST(a_step_with_nothing_to_fill_in_goes) {
    Page page = {.kind = PAGE_STEP};
    page_say(&page, TONE_NARRATION, "Watch the second row.");
    table_add_headed(page_table(&page, TABLE_LIST, 1), ALIGN_LEFT, "new row");
    ck_assert(!worksheet_blank(&page));
    page_clear(&page);
}
