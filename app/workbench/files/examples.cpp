#include "workbench/files/examples.h"

#include <QDir>

#include <algorithm>

namespace accltl {

std::vector<Example> examples() {
    std::vector<Example> found;
    for (const QFileInfo& info : QDir(":/examples").entryInfoList({"*.accltl"}))
        if (QFile file(info.filePath()); file.open(QIODevice::ReadOnly))
            found.push_back({QString::fromUtf8(file.readLine()).remove("//").trimmed(), info.filePath()});
    std::ranges::sort(found, {},
                      [](const Example& example) { return std::pair(example.path != firstExample, example.title); });
    return found;
}

} // namespace accltl
