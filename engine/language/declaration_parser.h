#pragma once

#include "language/tokens.h"

namespace accltl::language {

/// Reads what follows one of keywords::declarations, which has been taken. It adds a declaration for each name as
/// soon as it has read that name, so that these are there even if it then throws SyntaxError.
void parseDeclaration(Tokens& tokens, std::string_view keyword, std::vector<Declaration>& declarations);

} // namespace accltl::language
