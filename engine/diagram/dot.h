#pragma once

#include "diagram/diagram.h"

#include <string>

namespace accltl {

/// The graph in Graphviz's language, for `dot` to lay out.
std::string toDot(const Diagram& diagram, const Message::Translator& translate = {});

} // namespace accltl
