#include "explain/sheet.h"

#include "explain/iterate.h"
#include "explain/sheet_cell.h"
#include "method/revised.h"

typedef struct {
    Band band;
    size_t row;
    bool rule_above;
} Slot;

typedef ARRAY(Slot) Slots;

static bool has_bounded_column(const Tableau *tableau) {
    for (size_t j = 0; j < tableau->column_count; j++) {
        if (tableau_upper(tableau, j)->finite) {
            return true;
        }
    }
    return false;
}

static bool band_is_shown(const Moment *moment, Band band) {
    if (band == BAND_RATIOS || band == BAND_W) {
        return moment_is_dual(moment) && moment_has_ratios(moment);
    }
    return band != BAND_RESTS || has_bounded_column(moment->tableau);
}

static void list_slots(Slots *slots, const Moment *moment, size_t first_row, size_t end_row) {
    bool rule = false;
    for (const Band *band = layout_plan(moment)->bands; *band != BAND_END; band++) {
        const size_t count = *band == BAND_RULE   ? 0
                             : *band == BAND_ROWS ? end_row - first_row
                                                  : band_is_shown(moment, *band);
        for (size_t k = 0; k < count; k++) {
            *ARRAY_PUSH(*slots) =
                (Slot){*band, *band == BAND_ROWS ? first_row + k : NONE, rule && slots->count > 0};
            rule = false;
        }
        rule = rule || *band == BAND_RULE;
    }
}

size_t sheet_frame_height(const Moment *moment) {
    Slots slots = {0};
    list_slots(&slots, moment, 0, 1);
    size_t height = slots.count;
    for (size_t k = 0; k < slots.count; k++) {
        height += slots.items[k].rule_above;
    }
    free(slots.items);
    return height;
}

static void sheet_init(Sheet *sheet, const Moment *moment, SheetOptions options) {
    const Tableau *tableau = moment->tableau;
    const Step step = moment->step;
    const bool dual = moment_is_dual(moment);
    *sheet = (Sheet){.moment = moment,
                     .tableau = tableau,
                     .plan = layout_plan(moment),
                     .options = options,
                     .dual = dual};
    sheet->column = options.beat >= (dual ? BEAT_PIVOT : BEAT_CHOICE) ? step.column : NONE;
    sheet->row = options.beat >= (dual ? BEAT_CHOICE : BEAT_PIVOT) ? step.row : NONE;
    const bool tested = !options.without_ratios && options.beat >= BEAT_RATIOS &&
                        moment_has_ratios(moment) && !options.operations_made;
    sheet->has_dual_test = tested && dual && step.row != NONE;
    sheet->has_primal_test =
        tested && !dual && step.column != NONE && !tableau_is_basic(tableau, step.column);
    if (sheet->has_dual_test) {
        dual_ratio_test_run(&sheet->dual_test, tableau, step.row);
    }
    if (sheet->has_primal_test) {
        ratio_test_run(&sheet->primal_test, tableau, step.column);
    }
    for (Part part = 0; sheet->plan->first_rows && part < PART_COUNT; part++) {
        revised_prices(&sheet->prices[part], tableau, part);
    }
}

static void sheet_clear(Sheet *sheet) {
    if (sheet->has_dual_test) {
        dual_ratio_test_clear(&sheet->dual_test);
    }
    if (sheet->has_primal_test) {
        ratio_test_clear(&sheet->primal_test);
    }
    for (Part part = 0; part < PART_COUNT; part++) {
        vector_clear(&sheet->prices[part]);
    }
}

static bool strip_is_shown(const Sheet *sheet, Strip strip) {
    switch (strip) {
    case STRIP_ROW_NAMES:
        return !sheet->options.compact;
    case STRIP_Z:
        return sheet->moment->view.z_column;
    case STRIP_RATIOS:
        return sheet->has_primal_test;
    case STRIP_D:
        return sheet->column != NONE;
    case STRIP_OPERATIONS:
        return sheet->options.operations && sheet->options.operations->count > 0;
    default:
        return strip != STRIP_RULE;
    }
}

static void add_strip(Table *table, const Sheet *sheet, const Slots *slots, Strip strip,
                      size_t column, bool rule_before) {
    const bool is_label = strip == STRIP_BASIS || strip == STRIP_ROW_NAMES;
    const bool is_text = strip == STRIP_RATIOS || strip == STRIP_OPERATIONS;
    const bool is_term = strip == STRIP_COLUMNS && sheet->plan->kind == TABLE_DICTIONARY;
    TableColumn *added = table_add_column(table, is_term               ? ALIGN_TERM
                                                 : is_label || is_text ? ALIGN_LEFT
                                                                       : ALIGN_RIGHT);
    added->is_header = is_label;
    added->rule_before = rule_before;
    added->subject = column;
    Amount scratch;
    amount_init(&scratch);
    for (size_t k = 0; k < slots->count; k++) {
        sheet_fill_cell(&added->cells[k], sheet, slots->items[k].band, slots->items[k].row, strip,
                        column, &scratch);
    }
    amount_clear(&scratch);
}

static void add_columns(Table *table, const Sheet *sheet, const Slots *slots, bool rule_before) {
    const Window window = sheet->options.window;
    const View view = sheet->moment->view;
    size_t count = 0;
    size_t *columns = layout_columns(&count, sheet->moment);
    size_t width = 0;
    size_t k = window.first_column;
    for (; k < count && width <= window.width; k++) {
        add_strip(table, sheet, slots, STRIP_COLUMNS, columns[k],
                  rule_before && k == window.first_column);
        /* A long number will be cut short, or shown as a decimal. */
        const size_t widest = view.decimals ? view.places + 2 : window.width / 4;
        width += window.width
                     ? size_min(table_column_width(table, table->columns.count - 1), widest) + 2
                     : 0;
    }
    table->more_left = window.first_column > 0;
    table->more_right = k < count;
    free(columns);
}

void sheet_build(Table *table, const Moment *moment, SheetOptions options) {
    if (moment->run->interior) {
        iterate_table(table, moment, options.window.rows ? options.window.rows - 1 : 0,
                      options.compact);
        return;
    }
    Sheet sheet;
    sheet_init(&sheet, moment, options);
    const size_t m = moment->tableau->row_count;
    const size_t first_row = size_min(options.window.first_row, m);
    const size_t end_row = options.window.rows ? size_min(first_row + options.window.rows, m) : m;
    Slots slots = {0};
    list_slots(&slots, moment, first_row, end_row);
    table_init(table, sheet.plan->kind, slots.count);
    table->row_first = sheet.dual;
    table->more_above = first_row > 0;
    table->more_below = end_row < m;
    for (size_t k = 0; k < slots.count; k++) {
        table->rows[k] = (TableRow){slots.items[k].band == BAND_NAMES, slots.items[k].rule_above,
                                    slots.items[k].row};
    }
    bool rule = false;
    for (const Strip *strip = sheet.plan->strips; *strip != STRIP_END; strip++) {
        if (*strip == STRIP_COLUMNS) {
            add_columns(table, &sheet, &slots, rule);
        } else if (strip_is_shown(&sheet, *strip)) {
            add_strip(table, &sheet, &slots, *strip, NONE, rule);
        }
        rule = *strip == STRIP_RULE || (rule && !strip_is_shown(&sheet, *strip));
    }
    free(slots.items);
    sheet_clear(&sheet);
}
