#include "geometry/region.h"

#include "geometry/bases.h"
#include "geometry/lattice.h"
#include "geometry/window.h"
#include "support/random_problem.h"
#include "support/stepping.h"
#include "support/test.h"

static bool has_free_variable(const Problem *problem) {
    for (size_t j = 0; j < problem->variables.count; j++) {
        if (!problem->variables.items[j].lower.finite &&
            !problem->variables.items[j].upper.finite) {
            return true;
        }
    }
    return false;
}

/* A split variable has bases at which it is merely 0, so only then may one be at no corner. */
static void match_corners_with_bases(const Region *region, uint64_t seed) {
    StandardForm *form = standard_form_new(region->problem, (FormOptions){0}, NULL);
    Bases bases;
    Text error = {0};
    ck_assert(bases_init(&bases, form, &error));
    bool *reached = NEW(bool, region->corners.count);
    size_t feasible = 0;
    for (size_t index = 0; index < bases.count; index++) {
        BasicSolution solution;
        basic_solution_init(&solution, &bases, index);
        if (solution.kind >= BASIS_FEASIBLE) {
            feasible++;
            REQUIRE(region_holds(region, &solution.point), "seed %d: outside", (int)seed);
            REQUIRE(has_free_variable(region->problem) ||
                        region_has_corner(region, &solution.point),
                    "seed %d: a feasible basis is at no corner", (int)seed);
            for (size_t k = 0; k < region->corners.count; k++) {
                reached[k] =
                    reached[k] || vector_equals(&region->corners.items[k], &solution.point);
            }
        } else if (solution.kind == BASIS_INFEASIBLE && !has_free_variable(region->problem)) {
            REQUIRE(!region_holds(region, &solution.point), "seed %d: inside", (int)seed);
        }
        basic_solution_clear(&solution);
    }
    for (size_t k = 0; k < region->corners.count; k++) {
        REQUIRE(reached[k], "seed %d: no basis is at corner %zu", (int)seed, k);
    }
    REQUIRE(region_is_empty(region) == (feasible == 0), "seed %d: emptiness", (int)seed);
    REQUIRE(bases.verdict.status != STATUS_UNBOUNDED || region->far_points.count,
            "seed %d: bounded", (int)seed);
    free(reached);
    bases_clear(&bases);
    standard_form_release(form);
}

static void check_window(const Region *region, uint64_t seed) {
    Box window = {0};
    window_cover_region(&window, region);
    window_add_margin(&window, region->problem);
    Polytope seen;
    region_clip(&seen, region, &window);
    REQUIRE(region_is_empty(region) == (seen.vertices.count == 0), "seed %d: out of view",
            (int)seed);
    for (size_t k = 0; k < region->corners.count; k++) {
        REQUIRE(box_holds(&window, &region->corners.items[k]), "seed %d: a corner is cut off",
                (int)seed);
    }
    polytope_clear(&seen);
    box_clear(&window);
}

TEST(the_corners_are_the_points_of_the_feasible_tableaux) {
    size_t corners = 0;
    for (uint64_t seed = 0; seed < seed_count(600); seed++) {
        Problem problem;
        random_problem(&problem, seed);
        if (route_is_spatial(&problem)) {
            Region region;
            region_init(&region, &problem);
            match_corners_with_bases(&region, seed);
            check_window(&region, seed);
            corners += region.corners.count;
            region_clear(&region);
        }
        problem_clear(&problem);
    }
    ck_assert_uint_gt(corners, 300);
}

static const struct {
    const char *text;
    size_t corners, edges;
} solids[] = {
    {"max x + y + z\nst\nx <= 1\ny <= 1\nz <= 1\n", 8, 12},
    /* Four faces meet at the top, and one constraint touches only there. */
    {"max x + y + z\nst\nx + z <= 2\ny + z <= 2\nz - x <= 0\nz - y <= 0\nz <= 1\n", 5, 8},
    {"max x + y + z\nst\nx + y + z = 1\n2x + 2y + 2z <= 2\n", 3, 3},
    {"max x + y\nst\nx + y <= 1\nx + y <= 1\nx <= 1\n", 3, 3},
    {"max x + y\nst\nx + y <= 1\nx + y >= 1\n", 2, 1},
    {"max x + y\nst\nx + y <= 0\n", 1, 0},
};

TEST_EACH(degenerate_regions_have_their_true_edges, COUNT_OF(solids)) {
    Lesson lesson;
    lesson_from(&lesson, solids[round].text);
    Region region;
    region_init(&region, &lesson.problem);
    Polytope whole;
    region_clip(&whole, &region, &region.universe);
    size_t edges = 0;
    for (size_t a = 0; a < whole.vertices.count; a++) {
        for (size_t b = 0; b < a; b++) {
            edges += polytope_has_edge(&whole, a, b);
        }
    }
    ck_assert_uint_eq(region.corners.count, solids[round].corners);
    ck_assert_uint_eq(edges, solids[round].edges);
    polytope_clear(&whole);
    region_clear(&region);
    lesson_clear(&lesson);
}

static const struct {
    const char *text, *best;
    bool conclusive;
} lattices[] = {
    {"max 5x + 8y\nst\nx + y <= 6\n5x + 9y <= 45\nint x, y\n", "0 5", true},
    {"max 5x + 8y\nst\nx + y <= 6\n5x + 9y <= 45\nint y\n", "9/5 4", true},
    {"min 2x + 3y\nst\n2x + 2y >= 5\nint x, y\n", "3 0", true},
    {"max x + 3y + 4z\nst\n2x + 3y + 5z <= 9\nint x, y, z\n", "0 3 0", true},
    {"max x + y\nst\n2x + 2y = 3\nint x, y\n", "", true},
    {"max x + y\nst\n2x - 2y = 1\nint x, y\n", "", false},
};

TEST_EACH(the_best_integer_point_is_found, COUNT_OF(lattices)) {
    Lesson lesson;
    lesson_from(&lesson, lattices[round].text);
    Region region;
    region_init(&region, &lesson.problem);
    Box window = {0};
    window_cover_region(&window, &region);
    window_add_margin(&window, &lesson.problem);
    Lattice lattice;
    lattice_init(&lattice, &region, &window);
    ck_assert(lattice.searched);
    ck_assert(lattice.conclusive == lattices[round].conclusive);
    assert_vector(&lattice.best, lattices[round].best);
    lattice_clear(&lattice);
    box_clear(&window);
    region_clear(&region);
    lesson_clear(&lesson);
}

TEST(steps_are_round) {
    static const char *const cases[][2] = {{"10", "1"},     {"11", "2"},    {"21", "5"},
                                           {"1/3", "1/20"}, {"999", "100"}, {"1/1000", "1/10000"}};
    mpq_t length;
    mpq_t step;
    mpq_inits(length, step, NULL);
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        rational_parse(length, cases[k][0]);
        round_step(step, length, 10);
        assert_rational(step, cases[k][1]);
    }
    mpq_clears(length, step, NULL);
}
