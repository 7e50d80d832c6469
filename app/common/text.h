#pragma once

#include "support/message.h"

#include <QString>

namespace accltl {

/// The engine's words in the language of the installed translator.
QString toQString(const Message& message);

} // namespace accltl
