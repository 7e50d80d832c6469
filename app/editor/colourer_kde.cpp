#ifdef ACCLTL_WITH_KSYNTAXHIGHLIGHTING

#include "editor/colourer.h"

#include "theme/colours.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

#include <memory>
#include <utility>

namespace accltl {
namespace {

namespace kde = KSyntaxHighlighting;

/// It finds our definition among the resources, and has to outlive every highlighter.
kde::Repository& repository() {
    static kde::Repository instance;
    return instance;
}

class DefinitionColourer : private kde::AbstractHighlighter {
public:
    explicit DefinitionColourer(const QPalette& palette) {
        setDefinition(repository().definitionForName("AccLTL"));
        setTheme(repository().defaultTheme(isDark(palette) ? kde::Repository::DarkTheme : kde::Repository::LightTheme));
        inComment_ = highlightLine(u"/*", {});
    }

    QList<QTextLayout::FormatRange> colour(const QString& line, bool insideComment) {
        ranges_.clear();
        highlightLine(line, insideComment ? inComment_ : kde::State());
        return ranges_;
    }

private:
    void applyFormat(int offset, int length, const kde::Format& style) override {
        if (length == 0 || style.textStyle() == kde::Theme::Normal)
            return;
        QTextCharFormat format;
        format.setForeground(style.textColor(theme()));
        if (style.isBold(theme()))
            format.setFontWeight(QFont::Bold);
        ranges_.append({offset, length, format});
    }

    kde::State inComment_;
    QList<QTextLayout::FormatRange> ranges_;
};

} // namespace

Colourer makeColourer(const QPalette& palette) {
    return [colourer = std::make_shared<DefinitionColourer>(palette)](const QString& line, bool insideComment) {
        return colourer->colour(line, insideComment);
    };
}

} // namespace accltl

#endif
