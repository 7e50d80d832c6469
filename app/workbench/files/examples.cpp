#include "workbench/files/examples.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>

namespace accltl {

std::vector<Example> examples() {
    std::vector<Example> found;
    for (const QFileInfo& info : QDir(":/examples").entryInfoList({"*.accltl"}))
        if (QFile file(info.filePath()); file.open(QIODevice::ReadOnly)) {
            const QByteArray title = file.readLine().replace("//", "").trimmed();
            found.push_back({QCoreApplication::translate("Example", title.constData()), info.filePath()});
        }
    std::ranges::sort(found, {},
                      [](const Example& example) { return std::pair(example.path != firstExample, example.title); });
    return found;
}

} // namespace accltl
