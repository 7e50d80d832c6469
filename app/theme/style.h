#pragma once

namespace accltl {

/// Flattens Qt's own style, Fusion, whose bevels and wide scroll bars crowd a window of many panes. Any other style
/// is the desktop's or the user's choice, and stays.
void installStyle();

} // namespace accltl
