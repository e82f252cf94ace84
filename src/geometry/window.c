#include "geometry/window.h"

/* With more sides than this, only their intercepts are looked at. */
enum { MOST_CROSSED_SIDES = 12 };

static bool keeps_signs(const Region *region, const Vector *point) {
    for (size_t j = 0; j < point->count; j++) {
        const Variable *variable = &region->problem->variables.items[j];
        const Bound *bound = mpq_sgn(point->at[j]) < 0 ? &variable->lower : &variable->upper;
        if (bound->finite && mpq_sgn(point->at[j]) != 0 &&
            mpq_sgn(bound->value) != mpq_sgn(point->at[j])) {
            return false;
        }
    }
    return true;
}

/* Where two sides meet in the plane of the coordinates p and q. */
static void add_crossing(Points *points, const Vector *a, const Vector *b, size_t p, size_t q) {
    const size_t d = a->count - 1;
    mpq_t determinant;
    mpq_init(determinant);
    mpq_mul(determinant, a->at[p], b->at[q]);
    rational_sub_product(determinant, a->at[q], b->at[p]);
    if (mpq_sgn(determinant) != 0) {
        Vector *point = ARRAY_PUSH(*points);
        vector_init(point, d);
        mpq_mul(point->at[p], a->at[d], b->at[q]);
        rational_sub_product(point->at[p], a->at[q], b->at[d]);
        mpq_mul(point->at[q], a->at[p], b->at[d]);
        rational_sub_product(point->at[q], a->at[d], b->at[p]);
        mpq_div(point->at[p], point->at[p], determinant);
        mpq_div(point->at[q], point->at[q], determinant);
    }
    mpq_clear(determinant);
}

/* The origin, and where sides meet the axes and each other. A region without corners has one of
 * these in it, unless it has many sides. */
static void find_landmarks(Points *points, const Region *region) {
    const size_t d = region->dimension;
    const size_t count = region->sides.count;
    vector_init(ARRAY_PUSH(*points), d);
    for (size_t k = 0; k < count; k++) {
        const Vector *terms = &region->sides.items[k].plane.terms;
        for (size_t p = 0; p < d; p++) {
            if (mpq_sgn(terms->at[p]) != 0) {
                Vector *intercept = ARRAY_PUSH(*points);
                vector_init(intercept, d);
                mpq_div(intercept->at[p], terms->at[d], terms->at[p]);
            }
            for (size_t q = 0; q < p && count <= MOST_CROSSED_SIDES; q++) {
                for (size_t other = 0; other < k; other++) {
                    add_crossing(points, terms, &region->sides.items[other].plane.terms, p, q);
                }
            }
        }
    }
}

/* A part of the box's extent along a coordinate; where it has none, of a likely size. */
static void part_of_extent(mpq_ptr length, const Box *box, size_t j, unsigned percent) {
    mpq_sub(length, box->high.at[j], box->low.at[j]);
    for (size_t other = 0; mpq_sgn(length) == 0 && other < box->low.count; other++) {
        mpq_sub(length, box->high.at[other], box->low.at[other]);
    }
    if (mpq_sgn(length) == 0) {
        mpq_abs(length, box->high.at[j]);
    }
    if (mpq_sgn(length) == 0) {
        mpq_set_ui(length, 4, 1);
    }
    mpz_mul_ui(mpq_numref(length), mpq_numref(length), percent);
    mpz_mul_ui(mpq_denref(length), mpq_denref(length), 100);
    mpq_canonicalize(length);
}

/* By percentages of its extent, for each coordinate downward and upward. */
static void grow(Box *box, unsigned percents[MOST_DIMENSIONS][2]) {
    Box old;
    box_init_copy(&old, box);
    mpq_t length;
    mpq_init(length);
    for (size_t j = 0; j < old.low.count; j++) {
        part_of_extent(length, &old, j, percents[j][0]);
        mpq_sub(box->low.at[j], old.low.at[j], length);
        part_of_extent(length, &old, j, percents[j][1]);
        mpq_add(box->high.at[j], old.high.at[j], length);
    }
    mpq_clear(length);
    box_clear(&old);
}

static void cover_landmarks(Box *window, const Region *region) {
    /* A solid, or a region with many sides, needs all the room that it can get. */
    const unsigned near =
        region->dimension == 2 && region->sides.count <= MOST_CROSSED_SIDES ? 130 : 0;
    Points landmarks = {0};
    find_landmarks(&landmarks, region);
    Box reach;
    box_init_copy(&reach, window);
    grow(&reach, (unsigned[MOST_DIMENSIONS][2]){{near, near}, {near, near}, {near, near}});
    for (size_t k = 0; k < landmarks.count; k++) {
        const Vector *point = &landmarks.items[k];
        if (keeps_signs(region, point) && (!region->corners.count || box_holds(&reach, point))) {
            box_include(window, point);
        }
    }
    box_clear(&reach);
    points_clear(&landmarks);
}

/* In percent. Where the coordinates seem to be in like units, it makes the window squarer. */
static unsigned growth_along_ray(const Box *window, size_t j) {
    enum { LEAST = 40, MOST_RATIO = 8 };
    unsigned percent = mpq_equal(window->low.at[j], window->high.at[j]) ? 100 : LEAST;
    mpq_t own;
    mpq_t ratio;
    mpq_inits(own, ratio, NULL);
    part_of_extent(own, window, j, 100);
    for (size_t other = 0; other < window->low.count; other++) {
        part_of_extent(ratio, window, other, 100);
        mpq_div(ratio, ratio, own);
        if (mpq_cmp_ui(ratio, 1, 1) > 0 && mpq_cmp_ui(ratio, MOST_RATIO, 1) <= 0) {
            percent = (unsigned)size_max(percent, (size_t)(100 * (mpq_get_d(ratio) - 1)));
        }
    }
    mpq_clears(own, ratio, NULL);
    return percent;
}

void window_cover_region(Box *window, const Region *region) {
    for (size_t k = 0; k < region->corners.count; k++) {
        box_include(window, &region->corners.items[k]);
    }
    cover_landmarks(window, region);
    unsigned percents[MOST_DIMENSIONS][2] = {{0}};
    for (size_t k = 0; k < region->far_points.count; k++) {
        const Vector *far = &region->far_points.items[k];
        for (size_t j = 0; j < far->count; j++) {
            const unsigned more = growth_along_ray(window, j);
            percents[j][0] = mpq_cmp(far->at[j], window->low.at[j]) < 0 ? more : percents[j][0];
            percents[j][1] = mpq_cmp(far->at[j], window->high.at[j]) > 0 ? more : percents[j][1];
        }
    }
    grow(window, percents);
}

void window_add_margin(Box *window, const Problem *problem) {
    unsigned percents[MOST_DIMENSIONS][2] = {{0}};
    for (size_t j = 0; j < window->low.count; j++) {
        const Bound *lower = &problem->variables.items[j].lower;
        const bool ends_at_axis = window->low.count == 2 && mpq_sgn(window->low.at[j]) == 0 &&
                                  lower->finite && mpq_sgn(lower->value) >= 0;
        percents[j][1] = mpq_equal(window->low.at[j], window->high.at[j]) ? 50 : 12;
        percents[j][0] = ends_at_axis ? 0 : percents[j][1];
    }
    grow(window, percents);
}

void round_step(mpq_ptr step, mpq_srcptr length, unsigned parts) {
    static const unsigned long numerators[] = {2, 5, 2};
    static const unsigned long denominators[] = {1, 2, 1};
    mpq_t least;
    mpq_t factor;
    mpq_inits(least, factor, NULL);
    mpq_set_ui(factor, 1, parts);
    mpq_mul(least, length, factor);
    /* The counts of digits may each be one too many, so this starts safely below. */
    const long exponent = (long)mpz_sizeinbase(mpq_numref(least), 10) -
                          (long)mpz_sizeinbase(mpq_denref(least), 10) - 2;
    mpq_set_ui(step, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(step) : mpq_numref(step), 10,
                  (unsigned long)labs(exponent));
    for (size_t k = 0; mpq_cmp(step, least) < 0; k = (k + 1) % COUNT_OF(numerators)) {
        mpq_set_ui(factor, numerators[k], denominators[k]);
        mpq_mul(step, step, factor);
    }
    mpq_clears(least, factor, NULL);
}
