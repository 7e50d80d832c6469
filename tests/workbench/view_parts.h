#pragma once

#include "canvas/graph_view.h"
#include "kit/specifications.h"
#include "workbench/fixture.h"

#include <QLabel>
#include <QTextDocumentFragment>

#include <stdexcept>

namespace accltl::test {

/// The part of a view that has this type and object name. Throws if there is none.
template <class Part>
Part& partOf(const QObject& view, const QString& name = {}) {
    auto* part = view.findChild<Part*>(name);
    if (part == nullptr)
        throw std::runtime_error("The view has no part named " + name.toStdString());
    return *part;
}

/// What a label of rich text reads like.
inline QString wordsOf(const QObject& view, const QString& label) {
    return QTextDocumentFragment::fromHtml(partOf<QLabel>(view, label).text()).toPlainText();
}

inline QString caseText(const std::string& name) {
    return QString::fromStdString(sourceText("tests/cases/" + name));
}

inline void clickElement(GraphView& graph, const Element& element) {
    QVERIFY(eventually([&] { return graph.isDrawn(); }));
    graph.reveal(element);
    QTest::mouseClick(graph.surface(), Qt::LeftButton, {}, graph.placeOf(element).center());
}

} // namespace accltl::test

#define ACCLTL_VERIFY_SAYS(text, part) QVERIFY2((text).contains(part), qPrintable(text))
