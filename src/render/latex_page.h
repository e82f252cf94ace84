/* A page as LaTeX, in slabs: a handout stacks them, and slides deal them out to frames. */
#ifndef PIVOTLAB_RENDER_LATEX_PAGE_H
#define PIVOTLAB_RENDER_LATEX_PAGE_H

#include "page/page.h"
#include "render/latex_table.h"

typedef struct {
    Size room; /* the most that one slab may take */
    bool slides;
} Paper;

typedef struct {
    Latex latex;
    double height;
    bool leads; /* it must not be parted from the next */
} Slab;

typedef ARRAY(Slab) Slabs;

/* The packages that the definitions need, for \usepackage. */
#define LATEX_PACKAGES "amsmath,amssymb,graphicx,xcolor,colortbl,tikz"

/* For a preamble. Without it, viewers at low resolution let a tinted cell wipe out its rules. */
#define LATEX_ON_WHITE "\\newcommand{\\pivotink}{\\pgfsetblendmode{multiply}}\n"

/* The commands that slabs use. They may be given twice, and one's own take precedence. */
void latex_add_definitions(Text *out);
void slabs_add_block(Slabs *slabs, const Block *block, Paper paper);
double slabs_height(const Slabs *slabs, size_t from, size_t to);
void slabs_clear(Slabs *slabs);

#endif
