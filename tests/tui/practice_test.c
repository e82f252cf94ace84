/* Practice on screen. */
#include "support/program.h"
#include "support/terminal.h"
#include "support/test.h"

TEST(an_exercise_with_a_wrong_answer_and_a_hint) {
    Terminal terminal;
    scratch_write("small.lp", "max 3x + y\n2x + y <= 8\nx + 2y <= 7\n");
    terminal_start(&terminal, 80, 24, "exec pivotlab small.lp");
    terminal_expect(&terminal, "pivot 0");
    terminal_type(&terminal, "P");
    assert_lacks(terminal_expect(&terminal, "Is this tableau optimal"), "[2]");
    terminal_type(&terminal, "n" ENTER "x" ENTER "4" ENTER "7" ENTER "s2" ENTER);
    terminal_expect(&terminal, "s2 leaves with the ratio 7, which is not the smallest");
    terminal_type(&terminal, "s1" ENTER "4" ENTER "?");
    terminal_expect(&terminal, "The row operation is (s2) ← (s2) - (x).");
    terminal_type(&terminal, "?");
    terminal_expect(&terminal, "Work out 7 - 4.");
    terminal_type(&terminal, "?");
    terminal_expect(&terminal, "The answer is 3.");
    terminal_type(&terminal, ENTER "\t\t");
    terminal_expect(&terminal, "pivot 1");
    terminal_type(&terminal, "y" ENTER "4" ENTER "0" ENTER "12" ENTER);
    const char *screen = terminal_expect(&terminal, "Practise the ratio test; row operations.");
    assert_contains(screen, "Done: z = 12, at x = 4, y = 0.");
    assert_contains(screen, "9 of 11 questions right at the first try; 3 hints taken.");
    assert_contains(screen, "a larger ratio chosen");
    terminal_type(&terminal, " ");
    terminal_expect(&terminal, "[2]");
    terminal_quit(&terminal);
}

TEST(the_start_screen_offers_new_problems) {
    Terminal terminal;
    terminal_start(&terminal, 80, 24, "exec pivotlab");
    terminal_expect(&terminal, "Practise");
    terminal_type(&terminal, "p");
    terminal_expect(&terminal, "A plain problem");
    terminal_type(&terminal, ENTER);
    terminal_expect(&terminal, "subject to");
    terminal_type(&terminal, " y" ENTER);
    terminal_expect(&terminal, "This tableau is not optimal");
    terminal_resize(&terminal, 40, 12);
    terminal_expect(&terminal, "(y or");
    terminal_resize(&terminal, 80, 24);
    terminal_type(&terminal, ESCAPE);
    terminal_expect(&terminal, "Practise telling when to stop.");
    terminal_type(&terminal, "n");
    terminal_expect(&terminal, "subject to");
    terminal_type(&terminal, ESCAPE);
    terminal_expect(&terminal, "A plain problem");
    terminal_type(&terminal, "q");
    terminal_expect(&terminal, "Open a file");
    terminal_quit(&terminal);
}
