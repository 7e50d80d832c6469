#include "common/text.h"

#include <QCoreApplication>

namespace accltl {

std::string translatePattern(const char* pattern) {
    return QCoreApplication::translate("Message", pattern).toStdString();
}

QString toQString(const Message& message) {
    return QString::fromStdString(message.text(translatePattern));
}

} // namespace accltl
