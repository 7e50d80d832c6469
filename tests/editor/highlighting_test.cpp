// These hold of KSyntaxHighlighting with our definition and of the fallback alike: whichever the build has is tested.
#include "editor/editor.h"
#include "harness/suite.h"

#include <QFile>
#include <QTest>
#include <QXmlStreamReader>

using namespace accltl;

class HighlightingTest : public QObject {
    Q_OBJECT
    template <class Words>
    static QStringList listOf(const Words& words) {
        QStringList list;
        for (const std::string_view word : words)
            list.append(QString::fromUtf8(word));
        return list;
    }
    static QMap<QString, QStringList> lexerKeywords() {
        return {{"reserved", listOf(keywords::reserved)},
                {"declarations", listOf(keywords::declarations)},
                {"constraints", listOf(keywords::constraints)},
                {"checks", listOf(keywords::checks)},
                {"clauses", listOf(keywords::clauses)},
                {"temporal", listOf(keywords::temporal)},
                {"types", listOf(keywords::types)}};
    }
    /// Invalid where the text is plain.
    static QColor colourAt(const QList<QTextLayout::FormatRange>& ranges, qsizetype offset) {
        for (const QTextLayout::FormatRange& range : ranges)
            if (range.start <= offset && offset < range.start + range.length)
                return range.format.foreground().color();
        return {};
    }
    static QColor colourIn(const QString& line, const QString& piece) {
        return colourAt(makeColourer(lightPalette())(line, false), line.lastIndexOf(piece));
    }

private slots:
    void theDefinitionHasTheKeywordsOfTheLexer() {
        QFile file(test::sourcePath("resources/syntax/accltl.xml"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QXmlStreamReader xml(&file);
        QMap<QString, QStringList> defined;
        for (QString list; !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement() && xml.name() == u"list")
                list = xml.attributes().value("name").toString();
            else if (xml.isStartElement() && xml.name() == u"item")
                defined[list].append(xml.readElementText());
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(defined, lexerKeywords());
    }

    void everyKeywordIsColoured() {
        for (const QStringList& words : lexerKeywords())
            for (const QString& word : words) {
                QVERIFY2(colourIn("a " + word + " b", word + ' ').isValid(), qPrintable(word));
                QVERIFY2(!colourIn("a " + word + "é b", word + "é").isValid(), qPrintable(word));
            }
    }

    void aKeywordThatIsUsedAsANameIsPlain() {
        QVERIFY(!colourIn("relation R(type: Name)", "type").isValid());
        QVERIFY(!colourIn("relation R(type: Name)", "R").isValid());
        QVERIFY(!colourIn("disjoint S.key, T.b", "key").isValid());
    }

    void kindsOfTextDiffer() {
        const QString line = R"(check c: sat Home_post("// \" check", 7) // why)";
        const QSet<QRgb> colours{colourIn(line, "check c").rgb(), colourIn(line, "Home").rgb(),
                                 colourIn(line, "check\"").rgb(), colourIn(line, "why").rgb()};
        QCOMPARE(colours.size(), 4);
        QCOMPARE(colourIn(line, "check\""), colourIn(line, "\"//"));
    }

    void coloursFollowCommentsAndThePalette() {
        Editor editor;
        editor.setPalette(lightPalette());
        editor.setText("a\n" + QString("\n").repeated(500) + "check // why");
        editor.show();
        const auto painted = [&editor](int column) {
            editor.moveCursor(QTextCursor::End);
            editor.grab();
            return colourAt(editor.document()->lastBlock().layout()->formats(), column);
        };
        const QColor keyword = painted(0);
        const QColor comment = painted(10);
        QVERIFY(keyword.isValid() && keyword != comment);
        QVERIFY(!editor.document()->isModified());
        QTextCursor(editor.document()).insertText("/*");
        QCOMPARE(painted(0), comment);
        editor.undo();
        QCOMPARE(painted(0), keyword);
        editor.setPalette(darkPalette());
        QVERIFY(painted(0).lightness() > keyword.lightness());
    }
};

ACCLTL_SUITE(HighlightingTest)
#include "highlighting_test.moc"
