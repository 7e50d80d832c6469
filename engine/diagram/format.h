#pragma once

#include "support/message.h"

#include <cstdint>
#include <optional>

namespace accltl {

enum class PictureFormat : std::uint8_t { svg, pdf, png, dot, tikz };

/// By the file's suffix, in either case.
std::optional<PictureFormat> pictureFormatOf(std::string_view path);

/// What to tell someone whose file name has no such suffix.
Message whyNoPictureFormat(std::string_view path);

} // namespace accltl
