#pragma once

#include "support/message.h"

#include <QString>

namespace accltl {

/// A Message::Translator that asks the installed translator.
std::string translatePattern(const char* pattern);

/// The engine's words in the language of the installed translator.
QString toQString(const Message& message);

} // namespace accltl
