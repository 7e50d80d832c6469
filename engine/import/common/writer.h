#pragma once

#include "import/common/context.h"
#include "import/common/draft.h"

namespace accltl::importer {

/// The draft as .accltl text: every name valid, distinct and declared before its use, and one declaration a line.
std::string write(Draft draft, const Message::Translator& translate, Context& context);

} // namespace accltl::importer
