#pragma once

#include "diagram/text.h"

#include <QStringList>

namespace accltl::test {

/// A label as it is printed, with _underlined_ runs marked so.
inline QStringList linesOf(const Diagram::Label& label) {
    QStringList lines;
    for (const TypesetLine& line : typeset(label)) {
        QString& text = lines.emplace_back();
        for (const TypesetRun& run : line.runs) {
            const char* mark = run.style == Diagram::Style::underlined ? "_" : "";
            text += mark + QString::fromStdString(run.text) + mark;
        }
    }
    return lines;
}

/// Each edge as "first line of its source -> first line of its target".
inline QStringList arrowsOf(const Diagram& diagram) {
    QStringList arrows;
    for (const Diagram::Edge& edge : diagram.edges)
        arrows << linesOf(diagram.nodes[edge.source].label).front() + " -> " +
                      linesOf(diagram.nodes[edge.target].label).front();
    arrows.sort();
    return arrows;
}

} // namespace accltl::test
