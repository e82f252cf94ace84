#include "cli/commands.h"

int command_screen(const Arguments *arguments) {
    if (arguments->operand_count == 0) {
        complain("the start screen needs a terminal; --help lists the commands");
        return EXIT_BAD_INPUT;
    }
    return command_transcript(arguments);
}
