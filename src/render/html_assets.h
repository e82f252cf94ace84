/* The style sheet and the script that every web page carries, a line at a time up to a NULL. */
#ifndef PIVOTLAB_RENDER_HTML_ASSETS_H
#define PIVOTLAB_RENDER_HTML_ASSETS_H

extern const char *const html_style[];
extern const char *const html_script[];

#endif
