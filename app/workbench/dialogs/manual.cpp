#include "workbench/dialogs/manual.h"

#include "theme/icons.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QImageReader>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>

namespace accltl {
namespace {

/// Qt reads Markdown, but sets it tightly, gives headings no anchors, and shows pictures at any size.
class PageBrowser : public QTextBrowser {
public:
    PageBrowser() {
        setFrameShape(NoFrame);
        setOpenLinks(false);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (const QUrl target = source().resolved(link); target.scheme() == "https")
                QDesktopServices::openUrl(target);
            else if (target.scheme() == "qrc" && target.path().endsWith(".md") && QFile::exists(':' + target.path()))
                setSource(target);
        });
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
            typeset();
            scrollToAnchor(page.fragment());
        });
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QTextBrowser::resizeEvent(event);
        fitPictures();
    }

    void changeEvent(QEvent* event) override {
        QTextBrowser::changeEvent(event);
        if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
            reload();
    }

private:
    static constexpr int pageMargin = 20;

    void typeset() {
        QTextCursor batch(document());
        batch.beginEditBlock();
        document()->setDocumentMargin(pageMargin);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            typeset(block);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorder(1);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorderBrush(washOf(Tone::plain, palette(), 0.25));
                format.setCellPadding(5);
                format.setTopMargin(8);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        batch.endEditBlock();
        fitPictures();
    }

    void typeset(const QTextBlock& block) {
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(fontMetrics().height() * 1.2);
            format.setBottomMargin(fontMetrics().height() * 0.4);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-')});
            cursor.mergeCharFormat(anchor);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(washOf(Tone::plain, palette(), 0.06));
        }
        cursor.setBlockFormat(format);
    }

    void fitPictures() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            for (const QTextLayout::FormatRange& range : block.textFormats())
                if (QTextImageFormat picture = range.format.toImageFormat(); picture.isValid()) {
                    const int width = QImageReader(':' + source().resolved(picture.name()).path()).size().width();
                    picture.setWidth(std::clamp(viewport()->width() - 2 * pageMargin, 1, std::max(width, 1)));
                    QTextCursor cursor(block);
                    cursor.setPosition(block.position() + range.start);
                    cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
                    cursor.setCharFormat(picture);
                }
    }
};

} // namespace

Manual::Manual(QWidget* parent) : QWidget(parent, Qt::Window) {
    setWindowTitle(tr("Manual"));
    auto* page = new PageBrowser;
    page->setAccessibleName(tr("Manual"));
    auto* tools = new QToolBar;
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->setIconSize({fontMetrics().height() + 2, fontMetrics().height() + 2});
    QAction* back = tools->addAction(symbolIcon("back"), tr("Back"), QKeySequence::Back, page, &QTextBrowser::backward);
    QAction* forward =
        tools->addAction(symbolIcon("forward"), tr("Forward"), QKeySequence::Forward, page, &QTextBrowser::forward);
    tools->addAction(symbolIcon("home"), tr("Contents"), page, &QTextBrowser::home);
    connect(page, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(page, &QTextBrowser::forwardAvailable, forward, &QAction::setEnabled);
    connect(new QShortcut(QKeySequence::Close, this), &QShortcut::activated, this, &QWidget::close);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tools);
    layout->addWidget(page);
    resize(880, 660);
    page->setSource(QUrl("qrc:/docs/README.md"));
    page->setFocus();
}

} // namespace accltl
