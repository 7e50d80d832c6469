#include "diagram/labels.h"
#include "harness/suite.h"

#include <QTest>

using namespace accltl;

class TextTest : public QObject {
    Q_OBJECT
private slots:
    void wrapsOutsideQuotedValues() {
        const std::string start = "Relation(" + std::string(40, 'x') + ", ";
        const std::string value = "\"a \\\" value with spaces\")";
        QCOMPARE(test::linesOf({lineOf(start + value)}), QStringList({start.c_str(), value.c_str()}));
    }

    void wrappedLinesRememberTheirSource() {
        const std::vector<TypesetLine> lines = typeset({lineOf(std::string(70, 'x')), lineOf(std::string("y"))});
        QCOMPARE(lines.size(), 3U);
        QCOMPARE(lines[1].source, 0U);
        QCOMPARE(lines[2].source, 1U);
    }

    void cutsAnEndlessLineBetweenCharacters() {
        const QString printed = test::linesOf({lineOf(QString(100'000, u'ü').toStdString())}).join("");
        QCOMPARE(printed, QString(319, u'ü') + "…");
    }

    void replacesWhatXmlCannotHold() {
        QCOMPARE(test::linesOf({lineOf(std::string("a\x01\uFFFF\nb"))}), QStringList{"a\uFFFD\uFFFD b"});
    }

    void translatesBeforeItWraps() {
        const auto verbose = [](const char*) { return std::string(100, 'w'); };
        QCOMPARE(typeset({lineOf(Message::tr("accepted"))}, verbose).size(), 2U);
    }
};

ACCLTL_SUITE(TextTest)
#include "text_test.moc"
