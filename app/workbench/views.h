#pragma once

#include "session/view_tab.h"

#include <map>

namespace accltl {

/// The views of a session, which the caller owns.
std::map<Tab, ViewTab*> makeViews(Session& session);

} // namespace accltl
