#pragma once

#include <string>

namespace accltl::test {

/// A valid file that uses every part of the language, in any order, with awkward names and values.
std::string randomFileText(unsigned seed);

} // namespace accltl::test
