#include "method/revised.h"

static void first_column(Vector *column, const Tableau *tableau, size_t index) {
    vector_reset(column, tableau->row_count);
    for (size_t i = 0; i < tableau->row_count; i++) {
        row_get(column->at[i], &tableau->rows[i], index);
    }
}

Revised *revised_new(const Tableau *tableau) {
    Revised *revised = NEW(Revised, 1);
    revised->solved_column = NONE;
    first_column(&revised->values, tableau, tableau->column_count);
    return revised;
}

Revised *revised_copy(const Revised *revised) {
    Revised *copy = NEW(Revised, 1);
    copy->solved_column = NONE;
    eta_file_init_copy(&copy->etas, &revised->etas);
    vector_init_copy(&copy->values, &revised->values);
    return copy;
}

void revised_free(Revised *revised) {
    eta_file_clear(&revised->etas);
    vector_clear(&revised->values);
    vector_clear(&revised->solution);
    free(revised);
}

const Vector *revised_column(const Tableau *tableau, size_t column) {
    Revised *revised = tableau->revised;
    if (revised->solved_column != column) {
        revised->solved_column = column;
        first_column(&revised->solution, tableau, column);
        eta_file_solve_column(&revised->solution, &revised->etas);
    }
    return &revised->solution;
}

static void add_combination(Row *sum, const Tableau *tableau, const Vector *multipliers) {
    for (size_t i = 0; i < tableau->row_count; i++) {
        row_add_multiple(sum, multipliers->at[i], &tableau->rows[i]);
    }
}

void revised_row_multipliers(Vector *v, const Tableau *tableau, size_t row) {
    vector_reset(v, tableau->row_count);
    mpq_set_ui(v->at[row], 1, 1);
    eta_file_solve_row(v, &tableau->revised->etas);
}

void revised_row(Row *w, const Tableau *tableau, size_t row) {
    Vector v = {0};
    revised_row_multipliers(&v, tableau, row);
    row_init(w, tableau->column_count + 1);
    add_combination(w, tableau, &v);
    row_set(w, tableau->column_count, tableau->revised->values.at[row]);
    vector_clear(&v);
}

void revised_nonbasic_row(Vector *w, const Tableau *tableau, size_t row) {
    Row whole;
    revised_row(&whole, tableau, row);
    vector_reset(w, tableau->column_count - tableau->row_count);
    for (size_t j = 0, k = 0; j < tableau->column_count; j++) {
        if (!tableau_is_basic(tableau, j)) {
            row_get(w->at[k++], &whole, j);
        }
    }
    row_clear(&whole);
}

void revised_prices(Vector *y, const Tableau *tableau, Part part) {
    vector_reset(y, tableau->row_count);
    for (size_t i = 0; i < tableau->row_count; i++) {
        row_get(y->at[i], &tableau->stated[part], tableau->basis[i]);
        mpq_neg(y->at[i], y->at[i]);
    }
    eta_file_solve_row(y, &tableau->revised->etas);
}

void revised_price(Tableau *tableau, Part part) {
    Row *objective = &tableau->objective[part];
    Vector y = {0};
    revised_prices(&y, tableau, part);
    row_clear(objective);
    row_init_copy(objective, &tableau->stated[part]);
    add_combination(objective, tableau, &y);
    vector_clear(&y);

    mpq_t entry;
    mpq_t value;
    mpq_inits(entry, value, NULL);
    row_get(value, objective, tableau->column_count);
    for (size_t j = 0; j < tableau->column_count; j++) {
        if (tableau->at_upper[j]) {
            row_get(entry, objective, j);
            rational_sub_product(value, entry, tableau_upper(tableau, j)->value);
        }
    }
    row_set(objective, tableau->column_count, value);
    mpq_clears(entry, value, NULL);
}

void revised_update(Tableau *tableau, size_t row, size_t column) {
    Revised *revised = tableau->revised;
    eta_file_push(&revised->etas, row, revised_column(tableau, column));
    revised->solved_column = NONE;
    const EtaFile latest = {&revised->etas.items[revised->etas.count - 1], 1, 1};
    eta_file_solve_column(&revised->values, &latest);
}
