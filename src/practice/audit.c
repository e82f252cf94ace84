#include "practice/audit.h"

typedef struct {
    Audit *audit;
    const Paper *paper;
    const Desk *desk;
    const Alignment *alignment;
    Working working;
    Numerals written, right;
    const char **names;
    bool *wrong; /* in the row at hand */
    Numeral value;
} Auditor;

const char **names_completed(const char *const *names, const StandardForm *form) {
    const char **all = NEW(const char *, form->columns.count);
    for (size_t j = 0; j < form->columns.count; j++) {
        all[j] = names && names[j] ? names[j] : column_name(form, j);
    }
    return all;
}

/* A cell is right if it follows from the tableau before, by way of the right new rows or of the
 * student's own: a slip in the pivot row then counts once. */
static bool settle_cell(Auditor *auditor, size_t row, size_t column) {
    Audit *audit = auditor->audit;
    Numeral *cell = numeral_at(&audit->settled, row, column);
    const Numeral *expected = numeral_at(&auditor->right, row, column);
    const size_t places = auditor->written.places;
    if (cell->offset == NONE || !numeral_agrees(cell, places, expected)) {
        working_cell(&auditor->value, &auditor->working, &audit->settled, row, column);
        expected = &auditor->value;
    }
    if (cell->offset == NONE) {
        numeral_set(cell, expected);
        return true;
    }
    if (!numeral_agrees(cell, places, expected)) {
        return false;
    }
    if (amount_compare(numeral_value(cell), numeral_value(expected)) != 0) {
        audit->rounded = size_min(audit->rounded, cell->offset);
        amount_set(&cell->lanes[LANE_EXACT], numeral_value(expected));
    }
    return true;
}

/* Students write the 0s and 1s of basic columns without working them out. */
static bool is_basic_after(const Working *working, size_t column) {
    for (size_t i = 0; i < working->before->rows; i++) {
        if (working_basic(working, i) == column) {
            return true;
        }
    }
    return false;
}

static bool shows_slip(Auditor *auditor, Mistake slip, const Numerals *source, size_t row) {
    const Numerals *written = &auditor->written;
    for (size_t j = 0; j <= written->columns; j++) {
        const Numeral *cell = numeral_at(written, row, j);
        const bool excused =
            cell->offset == NONE || (!auditor->wrong[j] && is_basic_after(&auditor->working, j));
        if (!working_slip(&auditor->value, slip, &auditor->working, source, row, j) ||
            !(excused || numeral_agrees(cell, written->places, &auditor->value))) {
            return false;
        }
    }
    return true;
}

/* One wrong cell is too little to show how a whole row was worked. */
static Mistake name_row(Auditor *auditor, size_t row, size_t first, size_t count) {
    if (count == 1) {
        return working_name_cell(&auditor->working, &auditor->right,
                                 numeral_at(&auditor->written, row, first), auditor->written.places,
                                 row, first);
    }
    for (const Mistake *slip = row_slips; *slip != MISTAKE_NONE; slip++) {
        if (shows_slip(auditor, *slip, &auditor->right, row) ||
            shows_slip(auditor, *slip, &auditor->audit->settled, row)) {
            return *slip;
        }
    }
    return MISTAKE_WRONG_VALUE;
}

/* Keeps the order of the page. The same named slip in several rows is one habit, and one entry. */
static void add_finding(Findings *findings, Finding *finding) {
    const bool merges = finding->mistake != MISTAKE_WRONG_VALUE && finding->mistake != MISTAKE_SIGN;
    size_t k = 0;
    while (k < findings->count && !(merges && findings->items[k].mistake == finding->mistake)) {
        k++;
    }
    if (k == findings->count) {
        *ARRAY_PUSH(*findings) = *finding;
    } else if (findings->items[k].offset < finding->offset) {
        findings->items[k].cells += finding->cells;
        finding_clear(finding);
    } else {
        finding->cells += findings->items[k].cells;
        finding_clear(&findings->items[k]);
        findings->items[k] = *finding;
    }
    for (; k > 0 && findings->items[k - 1].offset > findings->items[k].offset; k--) {
        const Finding later = findings->items[k - 1];
        findings->items[k - 1] = findings->items[k];
        findings->items[k] = later;
    }
}

static void audit_row(Auditor *auditor, size_t row) {
    Audit *audit = auditor->audit;
    const Numeral *cells = numeral_at(&auditor->written, row, 0);
    size_t first = NONE;
    size_t count = 0;
    for (size_t j = 0; j <= auditor->written.columns; j++) {
        auditor->wrong[j] = !settle_cell(auditor, row, j);
        count += auditor->wrong[j];
        if (auditor->wrong[j] && (first == NONE || cells[j].offset < cells[first].offset)) {
            first = j;
        }
    }
    if (first == NONE) {
        return;
    }
    Finding finding;
    finding_init(&finding);
    finding.mistake = name_row(auditor, row, first, count);
    finding.cells = count;
    const bool named = count > 1 && finding.mistake != MISTAKE_WRONG_VALUE;
    audit->cost += named ? COST_NAMED : count * COST_CELL;
    audit->unexplained += finding.mistake == MISTAKE_WRONG_VALUE ? count : 0;
    working_describe(&finding, &auditor->working, &auditor->right, auditor->names, &cells[first],
                     row, first);
    add_finding(&audit->findings, &finding);
}

static void audit_label(Auditor *auditor, size_t row) {
    const size_t label = alignment_label(auditor->alignment, auditor->paper, row);
    const size_t basic = working_basic(&auditor->working, row);
    if (label == NONE || label == basic) {
        return;
    }
    Finding finding;
    finding_init(&finding);
    finding.mistake = MISTAKE_WRONG_LABEL;
    finding.offset = auditor->paper->grid->rows.items[auditor->alignment->rows[row]].offset;
    finding.row = auditor->names[label];
    finding.better = auditor->names[basic];
    auditor->audit->cost += COST_LABEL;
    add_finding(&auditor->audit->findings, &finding);
}

static void audit_cells(Auditor *auditor) {
    Audit *audit = auditor->audit;
    const Working *working = &auditor->working;
    const size_t rows = auditor->written.rows;
    const bool pivots = working->action == ACTION_PIVOT;
    numerals_init_copy(&audit->settled, &auditor->written);
    for (size_t i = 0; i < rows; i++) {
        audit_label(auditor, i);
    }
    if (pivots && tableau_sign(&working->run->tableau, working->row, working->column) == 0) {
        /* Nothing can be right after a division by 0, so only labels can tell of one. */
        const bool labelled =
            alignment_label(auditor->alignment, auditor->paper, working->row) == working->column;
        audit->cost = labelled ? audit->cost + COST_ZERO_PIVOT : NONE;
        return;
    }
    for (size_t k = 0; k < rows + OBJECTIVE_ROWS; k++) {
        audit_row(auditor, pivots && k < rows ? (working->row + k) % rows : k);
    }
}

static size_t count_agreeing(const Numerals *written, const Numerals *right, size_t row) {
    size_t count = 0;
    for (size_t j = 0; j <= written->columns; j++) {
        const Numeral *cell = numeral_at(written, row, j);
        count += cell->offset == NONE ||
                 numeral_agrees(cell, written->places, numeral_at(right, row, j));
    }
    return count;
}

static void negate_row(Numerals *written, size_t row, bool plain_value) {
    for (size_t j = 0; j < written->columns + !plain_value; j++) {
        Numeral *cell = numeral_at(written, row, j);
        numeral_negate(cell);
        cell->negated = !cell->negated;
    }
}

/* An objective row keeps the sign that it had, unless the other fits it throughout. A new one
 * takes the sign that fits better. */
static void read_objective(Auditor *auditor, size_t row, size_t index, const Numerals *right,
                           bool plain_value) {
    Numerals *written = &auditor->written;
    const Numerals *before = auditor->working.before;
    alignment_read_row(written, row, &auditor->paper->grid->objectives.items[index],
                       auditor->alignment, auditor->paper, auditor->desk);
    if (numeral_at(before, row, 0)->negated) {
        negate_row(written, row, plain_value);
    }
    const size_t kept =
        size_max(count_agreeing(written, right, row), count_agreeing(written, before, row));
    negate_row(written, row, plain_value);
    const size_t as_new = count_agreeing(written, right, row);
    const size_t turned = numerals_row_is_written(before, row)
                              ? (as_new > written->columns ? as_new : 0)
                              : size_max(as_new, count_agreeing(written, before, row));
    if (turned <= kept) {
        negate_row(written, row, plain_value);
    }
}

static void audit_aligned(Auditor *auditor, size_t objective, const Numerals *right,
                          bool plain_value) {
    const Grid *grid = auditor->paper->grid;
    const StandardForm *form = auditor->desk->run.form;
    Audit *audit = auditor->audit;
    *audit = (Audit){.rounded = NONE};
    audit->names = memory_copy(auditor->paper->known, form->columns.count, sizeof(char *));
    for (size_t k = 0; k < grid->columns.count; k++) {
        audit->names[auditor->alignment->columns[k]] = grid->columns.items[k].name;
    }
    auditor->names = names_completed(audit->names, form);
    alignment_read(&auditor->written, auditor->alignment, auditor->paper, auditor->desk);
    read_objective(auditor, right->rows, objective, right, plain_value);
    if (grid->objectives.count == OBJECTIVE_ROWS && auditor->desk->run.stage.phase == PHASE_ONE) {
        read_objective(auditor, right->rows + 1, 1 - objective, right, plain_value);
    }
    auditor->working.written = &auditor->written;
    working_result(&auditor->right, &auditor->working);
    auditor->wrong = NEW(bool, right->columns + 1);
    numeral_init(&auditor->value);
    audit_cells(auditor);
    numeral_clear(&auditor->value);
    free(auditor->wrong);
    free(auditor->names);
    numerals_clear(&auditor->right);
    numerals_clear(&auditor->written);
}

void audit_init(Audit *audit, const Paper *paper, const Desk *desk, Working working,
                bool plain_value) {
    *audit = (Audit){.cost = NONE};
    Numerals right;
    working_result(&right, &working);
    const size_t ways = paper_has_new_names(paper, desk->run.form) ? 2 : 1;
    for (size_t by_numbers = 0; audit->cost > 0 && by_numbers < ways; by_numbers++) {
        Alignment alignment;
        const bool fits = alignment_init(&alignment, paper, &working, &right, by_numbers);
        for (size_t k = 0; fits && k < size_min(paper->grid->objectives.count, OBJECTIVE_ROWS);
             k++) {
            Audit other;
            Auditor auditor = {.audit = &other,
                               .paper = paper,
                               .desk = desk,
                               .alignment = &alignment,
                               .working = working};
            audit_aligned(&auditor, k, &right, plain_value);
            if (other.cost < audit->cost) {
                audit_clear(audit);
                *audit = other;
            } else {
                audit_clear(&other);
            }
        }
        alignment_clear(&alignment);
    }
    numerals_clear(&right);
}

void audit_clear(Audit *audit) {
    findings_clear(&audit->findings);
    numerals_clear(&audit->settled);
    free(audit->names);
}
