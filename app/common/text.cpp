#include "common/text.h"

#include <QCoreApplication>

namespace accltl {

QString toQString(const Message& message) {
    return QString::fromStdString(message.text(
        [](const char* pattern) { return QCoreApplication::translate("accltl::Message", pattern).toStdString(); }));
}

} // namespace accltl
