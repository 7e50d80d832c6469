#pragma once

#include <string>
#include <string_view>

namespace accltl {

/// The start of a user's text for a message: short, on one line, and with nothing that a terminal would obey.
std::string excerpt(std::string_view text);

} // namespace accltl
