#include "editor/services/page.h"

#include "editor/embed.h"

FOLDLINE_EMBED(pageHtml, FOLDLINE_PAGE)

std::string_view foldline::editorPage() { return pageHtml(); }
