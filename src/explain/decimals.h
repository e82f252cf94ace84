/* Fractions as decimals, if the view asks for them. */
#ifndef PIVOTLAB_EXPLAIN_DECIMALS_H
#define PIVOTLAB_EXPLAIN_DECIMALS_H

#include "page/page.h"
#include "stepper/view.h"

static inline void page_apply_decimals(Page *page, View view) {
    if (view.decimals) {
        page_show_decimals(page, view.places, view.beside);
    }
}

static inline void table_apply_decimals(Table *table, View view) {
    if (view.decimals) {
        table_show_decimals(table, view.places, view.beside);
    }
}

#endif
