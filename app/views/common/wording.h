#pragma once

#include "session/session.h"
#include "theme/colours.h"

#include <QString>

#include <string>

class QLabel;

namespace accltl {

/// The user's own text as rich text, which keeps its spaces.
QString richText(const QString& plain);
QString richText(const std::string& plain);
QString richText(const Message& message);

/// Plain text as a tooltip, which Qt would otherwise take for rich text whenever it looks like it.
QString plainTip(const QString& plain);

/// A label for plain text that stands in the place of a table or a chart.
QLabel* makePlaceholder();

/// A mark and a tone for a verdict, or for a truth value. The mark alone tells them apart.
QString markOf(Verdict verdict);
Tone toneOf(Verdict verdict);

/// Why the selected check has no path or tree to show, and what to do next. Empty if it has one.
QString whyNoWitness(const Session& session);

} // namespace accltl
