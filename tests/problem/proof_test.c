#include "problem/proof.h"

#include "formats/reading.h"
#include "stepper/words.h"
#include "support/test.h"

#define OPTIMAL "max 2x + 3y\nx + 2y <= 6\n2x + y <= 8\nx + y >= 1"
#define FLAT "max x\nx <= 2\nx - y <= 5"
#define INFEASIBLE "max x\nx + y <= 1\nx + 2y >= 4\nx <= 9"

/* `proof` is the duals, the ray or the Farkas multipliers. */
static const struct {
    bool holds;
    Status status;
    const char *problem, *objective, *values, *proof;
    Optima optima;
    const char *other;
} cases[] = {
    {true, STATUS_OPTIMAL, OPTIMAL, "32/3", "10/3 4/3", "4/3 1/3 0", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "11", "10/3 4/3", "4/3 1/3 0", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "32/3", "16/3 0", "4/3 1/3 0", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "32/3", "10/3 4/3", "2 0 0", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "32/3", "10/3 4/3", "4/3 1/3", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "9", "0 3", "3/2 0 0", OPTIMA_UNIQUE, ""},
    {false, STATUS_OPTIMAL, OPTIMAL, "3", "0 1", "0 0 3", OPTIMA_UNIQUE, ""},
    {false, STATUS_STOPPED, OPTIMAL, "32/3", "10/3 4/3", "4/3 1/3 0", OPTIMA_UNIQUE, ""},
    {true, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_OTHER_POINT, "2 7"},
    {false, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_OTHER_POINT, "2 0"},
    {false, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_OTHER_POINT, "1 7"},
    {true, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_RAY, "0 1"},
    {false, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_RAY, "0 0"},
    {false, STATUS_OPTIMAL, FLAT, "2", "2 0", "1 0", OPTIMA_RAY, "0 -1"},
    {true, STATUS_UNBOUNDED, "max 2x + y\nx - y <= 4", "0", "4 0", "1 1", OPTIMA_UNDECIDED, ""},
    {false, STATUS_UNBOUNDED, "max 2x + y\nx - y <= 4", "0", "5 0", "1 1", OPTIMA_UNDECIDED, ""},
    {false, STATUS_UNBOUNDED, "max 2x + y\nx - y <= 4", "0", "4 0", "2 1", OPTIMA_UNDECIDED, ""},
    {false, STATUS_UNBOUNDED, "max 2x + y\nx - y <= 4", "0", "4 0", "-1 3", OPTIMA_UNDECIDED, ""},
    {false, STATUS_UNBOUNDED, "min 2x + y\nx - y <= 4", "0", "4 0", "1 1", OPTIMA_UNDECIDED, ""},
    {false, STATUS_UNBOUNDED, FLAT, "0", "2 0", "0 1", OPTIMA_UNDECIDED, ""},
    {true, STATUS_INFEASIBLE, INFEASIBLE, "0", "", "2 -1 0", OPTIMA_UNDECIDED, ""},
    {false, STATUS_INFEASIBLE, INFEASIBLE, "0", "", "1 -1 0", OPTIMA_UNDECIDED, ""},
    {false, STATUS_INFEASIBLE, INFEASIBLE, "0", "", "4 -1 0", OPTIMA_UNDECIDED, ""},
    {false, STATUS_INFEASIBLE, INFEASIBLE, "0", "", "2 -1 -1", OPTIMA_UNDECIDED, ""},
    {false, STATUS_INFEASIBLE, INFEASIBLE, "0", "", "0 0 0", OPTIMA_UNDECIDED, ""},
    {false, STATUS_INFEASIBLE, INFEASIBLE "\nx free", "0", "", "2 -1 0", OPTIMA_UNDECIDED, ""},
};

static void parse_vector(Vector *vector, const char *entries) {
    Words words;
    words_split(&words, entries);
    vector_reset(vector, words.count);
    for (size_t k = 0; k < words.count; k++) {
        ck_assert_int_eq(rational_parse(vector->at[k], words.items[k]), NUMBER_OK);
    }
    words_clear(&words);
}

TEST_EACH(only_a_true_proof_passes, COUNT_OF(cases)) {
    Problem problem;
    Verdict verdict;
    read_or_fail(&problem, cases[round].problem, INPUT_TEXTBOOK);
    verdict_init(&verdict);
    verdict.status = cases[round].status;
    verdict.optima = cases[round].optima;
    rational_parse(verdict.objective, cases[round].objective);
    parse_vector(&verdict.values, cases[round].values);
    parse_vector(&verdict.other, cases[round].other);
    parse_vector(verdict.status == STATUS_UNBOUNDED    ? &verdict.ray
                 : verdict.status == STATUS_INFEASIBLE ? &verdict.farkas
                                                       : &verdict.duals,
                 cases[round].proof);
    ck_assert(proof_holds(&problem, &verdict) == cases[round].holds);
    verdict_clear(&verdict);
    problem_clear(&problem);
}
