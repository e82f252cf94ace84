#include "formats/grid.h"

#include <strings.h>

#include "formats/tableau/parts.h"

bool grids_read(Grids *grids, const Source *source, Extent extent, Diagnostics *diagnostics) {
    Reader reader;
    reader_init(&reader, NULL, source, diagnostics);
    plain_init_normalised(&reader.plain, source, extent);
    const bool ok = sequence_read(&reader, grids);
    reader_clear(&reader);
    return ok;
}

bool grid_cell_read(GridCell *cell, const char *typed) {
    Source source;
    Diagnostics diagnostics = {0};
    Reader reader;
    source_init(&source, "", typed);
    reader_init(&reader, NULL, &source, &diagnostics);
    plain_init_normalised(&reader.plain, &source, source_extent(&source));
    *cell = (GridCell){0};
    amount_init(&cell->value);
    const char *text = reader_text(&reader);
    const bool ok = *text && cell_read(&reader, cell, (Field){text, line_end(text), false}, true);
    reader_clear(&reader);
    diagnostics_clear(&diagnostics);
    source_clear(&source);
    return ok;
}

static void clear_rows(GridRow *rows, size_t count, size_t columns) {
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j <= columns; j++) {
            amount_clear(&rows[i].cells[j].value);
        }
        free(rows[i].cells);
        free(rows[i].label);
    }
    free(rows);
}

void grids_clear(Grids *grids) {
    for (size_t g = 0; g < grids->grids.count; g++) {
        Grid *grid = &grids->grids.items[g];
        clear_rows(grid->rows.items, grid->rows.count, grid->columns.count);
        clear_rows(grid->objectives.items, grid->objectives.count, grid->columns.count);
        for (size_t j = 0; j < grid->columns.count; j++) {
            free(grid->columns.items[j].name);
        }
        free(grid->columns.items);
    }
    free(grids->grids.items);
    *grids = (Grids){.prose = NONE};
}

size_t grid_find_column(const Grid *grid, const char *name) {
    for (size_t j = 0; name && j < grid->columns.count; j++) {
        if (strcasecmp(grid->columns.items[j].name, name) == 0) {
            return j;
        }
    }
    return NONE;
}
