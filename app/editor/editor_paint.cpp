#include "editor/brackets.h"
#include "editor/editor.h"
#include "editor/gutter.h"

#include <QPainter>

namespace accltl {

std::vector<QTextBlock> Editor::visibleBlocks() const {
    std::vector<QTextBlock> blocks;
    qreal top = contentOffset().y();
    for (QTextBlock block = firstVisibleBlock(); block.isValid() && top <= viewport()->height(); block = block.next()) {
        blocks.push_back(block);
        top += blockBoundingRect(block).height();
    }
    return blocks;
}

std::vector<VisibleLine> Editor::visibleLines() const {
    std::vector<VisibleLine> lines;
    qreal top = contentOffset().y();
    for (const QTextBlock& block : visibleBlocks()) {
        VisibleLine line{block, map_.startOf(block), qRound(top)};
        top += blockBoundingRect(block).height();
        line.bottom = qRound(top);
        const TextRange range{block.position(), block.position() + block.length()};
        if (decorations_.touches(Decoration::error, range))
            line.problem = Severity::error;
        else if (decorations_.touches(Decoration::warning, range))
            line.problem = Severity::warning;
        if (const auto check = checksByLine_.find(line.start.line);
            check != checksByLine_.end() && line.start.column == 1 && marker_)
            line.check = marker_(check->second);
        lines.push_back(line);
    }
    return lines;
}

void Editor::updateMarks() {
    gutter_->update();
    viewport()->update();
}

void Editor::placeGutter() {
    const int width = gutter_->sizeHint().width();
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, viewport()->height());
}

void Editor::matchBrackets() {
    std::vector<TextRange> paired;
    std::vector<TextRange> lone;
    if (const std::optional<BracketPair> pair = bracketsAt(textCursor(), highlighter_)) {
        (pair->partner ? paired : lone).push_back({pair->bracket, pair->bracket + 1});
        if (pair->partner)
            paired.push_back({*pair->partner, *pair->partner + 1});
    }
    decorations_.set(Decoration::bracket, std::move(paired));
    decorations_.set(Decoration::loneBracket, std::move(lone));
    decorate();
}

void Editor::decorate() {
    const std::vector<QTextBlock> blocks = visibleBlocks();
    if (blocks.empty())
        return;
    std::vector<TextRange> matches;
    if (!search_.pattern().isEmpty())
        for (const QTextBlock& block : blocks)
            for (const QRegularExpressionMatch& match : search_.globalMatch(block.text()))
                matches.push_back({block.position() + static_cast<int>(match.capturedStart()),
                                   block.position() + static_cast<int>(match.capturedEnd())});
    decorations_.set(Decoration::match, std::move(matches));

    const TextRange inView{blocks.front().position(), blocks.back().position() + blocks.back().length() - 1};
    QList<QTextEdit::ExtraSelection> selections = decorations_.selections(*document(), inView, palette());
    if (!textCursor().hasSelection() && !document()->isEmpty()) {
        QTextEdit::ExtraSelection currentLine{textCursor()};
        currentLine.format.setBackground(washOf(Tone::accent, palette(), 0.07));
        currentLine.format.setProperty(QTextFormat::FullWidthSelection, true);
        selections.prepend(currentLine);
    }
    setExtraSelections(selections);
    gutter_->update();
}

void Editor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        highlighter_.setPalette(palette());
        decorate();
    } else if (event->type() == QEvent::FontChange) {
        setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
        placeGutter();
        decorate();
    }
}

void Editor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
    decorate();
}

void Editor::paintEvent(QPaintEvent* event) {
    for (const QTextBlock& block : visibleBlocks())
        highlighter_.colour(block, *document());
    QPlainTextEdit::paintEvent(event);
    paintVerdicts();
}

/// In words, at the right edge of each check's first line that has room.
void Editor::paintVerdicts() {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const int gap = fontMetrics().averageCharWidth();
    for (const VisibleLine& line : visibleLines()) {
        if (!line.check || line.check->verdict.isEmpty())
            continue;
        const QTextLayout& layout = *line.block.layout();
        const QTextLine last = layout.lineAt(layout.lineCount() - 1);
        const int width = fontMetrics().horizontalAdvance(line.check->verdict) + gap;
        const QRectF badge(viewport()->width() - width - gap / 2.0, line.top + last.y(), width, last.height());
        if (badge.left() < contentOffset().x() + last.x() + last.naturalTextWidth() + gap)
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(washOf(line.check->tone, palette()));
        painter.drawRoundedRect(badge.adjusted(0, 0.5, 0, -0.5), 4, 4);
        painter.setPen(colourOf(line.check->tone, palette()));
        painter.drawText(badge, Qt::AlignCenter, line.check->verdict);
    }
}

} // namespace accltl
