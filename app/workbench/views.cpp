#include "workbench/views.h"

namespace accltl {

std::map<Tab, ViewTab*> makeViews([[maybe_unused]] Session& session) {
    std::map<Tab, ViewTab*> views;
    return views;
}

} // namespace accltl
