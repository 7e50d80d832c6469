#pragma once

#include <QString>

#include <vector>

namespace accltl {

struct Example {
    QString title;
    /// Among the resources.
    QString path;
};

inline constexpr QStringView firstExample = u":/examples/directory.accltl";

/// The first example, then the others by title.
std::vector<Example> examples();

} // namespace accltl
