#include "geometry/polytope.h"

void box_include(Box *box, const Vector *point) {
    if (!box->low.count) {
        vector_init_copy(&box->low, point);
        vector_init_copy(&box->high, point);
    }
    for (size_t j = 0; j < point->count; j++) {
        if (mpq_cmp(point->at[j], box->low.at[j]) < 0) {
            mpq_set(box->low.at[j], point->at[j]);
        } else if (mpq_cmp(point->at[j], box->high.at[j]) > 0) {
            mpq_set(box->high.at[j], point->at[j]);
        }
    }
}

bool box_holds(const Box *box, const Vector *point) {
    for (size_t j = 0; j < point->count; j++) {
        if (mpq_cmp(point->at[j], box->low.at[j]) < 0 ||
            mpq_cmp(point->at[j], box->high.at[j]) > 0) {
            return false;
        }
    }
    return true;
}

void box_init_copy(Box *copy, const Box *box) {
    vector_init_copy(&copy->low, &box->low);
    vector_init_copy(&copy->high, &box->high);
}

void box_clear(Box *box) {
    vector_clear(&box->low);
    vector_clear(&box->high);
}

static void init_whole(Vector *whole, const Vector *vector) {
    mpq_t factor;
    mpq_init(factor);
    vector_init_whole(whole, factor, vector);
    mpq_clear(factor);
}

void plane_init(Plane *plane, const Vector *terms, bool is_equation) {
    init_whole(&plane->terms, terms);
    plane->is_equation = is_equation;
}

void plane_clear(Plane *plane) {
    vector_clear(&plane->terms);
}

static void set_add(PlaneSet *set, size_t plane) {
    set->bits[plane / 64] |= (uint64_t)1 << plane % 64;
}

static PlaneSet set_common(PlaneSet a, PlaneSet b) {
    return (PlaneSet){{a.bits[0] & b.bits[0], a.bits[1] & b.bits[1]}};
}

void polytope_init(Polytope *polytope, const Box *box) {
    const size_t d = box->low.count;
    *polytope = (Polytope){.dimension = d, .plane_count = 2 * d};
    Vector point;
    vector_init(&point, d + 1);
    mpq_set_ui(point.at[d], 1, 1);
    for (size_t pattern = 0; pattern < (size_t)1 << d; pattern++) {
        Vertex *vertex = ARRAY_PUSH(polytope->vertices);
        for (size_t j = 0; j < d; j++) {
            const bool high = pattern >> j & 1;
            mpq_set(point.at[j], high ? box->high.at[j] : box->low.at[j]);
            set_add(&vertex->tight, 2 * j + high);
        }
        init_whole(&vertex->whole, &point);
    }
    vector_clear(&point);
}

void polytope_clear(Polytope *polytope) {
    for (size_t k = 0; k < polytope->vertices.count; k++) {
        vector_clear(&polytope->vertices.items[k].whole);
    }
    free(polytope->vertices.items);
}

/* Two vertices span an edge when no third lies on all the planes that they share. */
bool polytope_has_edge(const Polytope *polytope, size_t a, size_t b) {
    const Vertex *vertices = polytope->vertices.items;
    const PlaneSet shared = set_common(vertices[a].tight, vertices[b].tight);
    const int count = __builtin_popcountll(shared.bits[0]) + __builtin_popcountll(shared.bits[1]);
    if (a == b || (size_t)count + 1 < polytope->dimension) {
        return false;
    }
    for (size_t k = 0; k < polytope->vertices.count; k++) {
        const PlaneSet also = set_common(shared, vertices[k].tight);
        if (k != a && k != b && also.bits[0] == shared.bits[0] && also.bits[1] == shared.bits[1]) {
            return false;
        }
    }
    return true;
}

/* A positive multiple of b - a·x. */
static void measure_slack(mpz_ptr slack, const Plane *plane, const Vector *whole) {
    const size_t d = whole->count - 1;
    mpz_mul(slack, mpq_numref(plane->terms.at[d]), mpq_numref(whole->at[d]));
    for (size_t j = 0; j < d; j++) {
        mpz_submul(slack, mpq_numref(plane->terms.at[j]), mpq_numref(whole->at[j]));
    }
}

/* Where the edge from a vertex inside to one outside meets the plane. */
static void init_crossing(Vertex *crossing, const Vertex *inside, mpz_srcptr spare,
                          const Vertex *outside, mpz_srcptr lack) {
    crossing->tight = set_common(inside->tight, outside->tight);
    vector_init(&crossing->whole, inside->whole.count);
    mpz_t divisor;
    mpz_init(divisor);
    for (size_t j = 0; j < crossing->whole.count; j++) {
        mpz_ptr entry = mpq_numref(crossing->whole.at[j]);
        mpz_mul(entry, spare, mpq_numref(outside->whole.at[j]));
        mpz_submul(entry, lack, mpq_numref(inside->whole.at[j]));
        mpz_gcd(divisor, divisor, entry);
    }
    for (size_t j = 0; j < crossing->whole.count; j++) {
        mpz_ptr entry = mpq_numref(crossing->whole.at[j]);
        mpz_divexact(entry, entry, divisor);
    }
    mpz_clear(divisor);
}

void polytope_cut(Polytope *polytope, const Plane *plane) {
    const size_t count = polytope->vertices.count;
    Vertex *old = polytope->vertices.items;
    Polytope cut = {.dimension = polytope->dimension, .plane_count = polytope->plane_count + 1};
    mpz_t *slacks = NEW(mpz_t, count);
    for (size_t k = 0; k < count; k++) {
        mpz_init(slacks[k]);
        measure_slack(slacks[k], plane, &old[k].whole);
    }
    for (size_t out = 0; out < count; out++) {
        for (size_t in = 0; mpz_sgn(slacks[out]) < 0 && in < count; in++) {
            if (mpz_sgn(slacks[in]) > 0 && polytope_has_edge(polytope, in, out)) {
                Vertex *crossing = ARRAY_PUSH(cut.vertices);
                init_crossing(crossing, &old[in], slacks[in], &old[out], slacks[out]);
                set_add(&crossing->tight, polytope->plane_count);
            }
        }
    }
    for (size_t k = 0; k < count; k++) {
        const int sign = mpz_sgn(slacks[k]);
        if (sign == 0) {
            set_add(&old[k].tight, polytope->plane_count);
        }
        if (sign == 0 || (sign > 0 && !plane->is_equation)) {
            *ARRAY_PUSH(cut.vertices) = old[k];
        } else {
            vector_clear(&old[k].whole);
        }
        mpz_clear(slacks[k]);
    }
    free(slacks);
    free(old);
    *polytope = cut;
}

void polytope_point(Vector *point, const Polytope *polytope, size_t vertex) {
    const Vector *whole = &polytope->vertices.items[vertex].whole;
    vector_reset(point, polytope->dimension);
    for (size_t j = 0; j < point->count; j++) {
        mpq_div(point->at[j], whole->at[j], whole->at[point->count]);
    }
}

bool polytope_on_box(const Polytope *polytope, size_t a, size_t b) {
    const Vertex *vertices = polytope->vertices.items;
    const uint64_t sides = ((uint64_t)1 << 2 * polytope->dimension) - 1;
    return (set_common(vertices[a].tight, vertices[b].tight).bits[0] & sides) != 0;
}

bool polytope_on_cut(const Polytope *polytope, size_t vertex, size_t cut) {
    const size_t plane = 2 * polytope->dimension + cut;
    return polytope->vertices.items[vertex].tight.bits[plane / 64] >> plane % 64 & 1;
}
