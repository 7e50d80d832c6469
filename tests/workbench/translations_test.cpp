#include "harness/suite.h"
#include "workbench/checks/check_details.h"
#include "workbench/fixture.h"
#include "workbench/problems.h"
#include "workbench/translators.h"

#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace accltl;
using namespace accltl::test;

class TranslationsTest : public QObject {
    Q_OBJECT
    struct Entry {
        QString context, source, translation;
    };

    /// Those that are filled in; `packaging/translations check` sees to the rest.
    static std::vector<Entry> entriesOf(const QString& language) {
        QFile file(sourcePath("translations/accltl_" + language + ".ts"));
        if (!file.open(QIODevice::ReadOnly))
            return {};
        std::vector<Entry> entries;
        Entry entry;
        for (QXmlStreamReader reader(&file); !reader.atEnd();) {
            if (reader.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (reader.name() == u"name") {
                entry.context = reader.readElementText();
            } else if (reader.name() == u"source") {
                entry.source = reader.readElementText();
            } else if (reader.name() == u"translation") {
                entry.translation = reader.readElementText(QXmlStreamReader::IncludeChildElements);
                if (!entry.translation.trimmed().isEmpty())
                    entries.push_back(entry);
            }
        }
        return entries;
    }

    /// Placeholders, tags and file patterns.
    static QStringList fixedPartsOf(const QString& text) {
        static const QRegularExpression fixedPart(R"(%L?[1-9n]|</?[a-z]+|\*\.\w+)");
        QStringList parts;
        for (const QRegularExpressionMatch& match : fixedPart.globalMatch(text))
            parts.append(match.captured());
        parts.removeDuplicates();
        parts.sort();
        return parts;
    }

    /// The entries, at any depth, whose mnemonic an earlier entry of the same menu has.
    static QStringList clashesIn(const QWidget& menu) {
        QStringList clashes;
        QList<QKeySequence> taken;
        for (const QAction* action : menu.actions()) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && taken.contains(key))
                clashes.append(action->text());
            taken.append(key);
            if (const QMenu* inner = action->menu())
                clashes += clashesIn(*inner);
        }
        return clashes;
    }

    static void addLanguages(const QStringList& languages) {
        QTest::addColumn<QString>("language");
        for (const QString& language : languages)
            QTest::newRow(qPrintable(language)) << language;
    }

private slots:
    void cleanup() { qDeleteAll(QApplication::instance()->findChildren<QTranslator*>()); }

    void theWindowSpeaksTheLanguage_data() {
        for (const char* column : {"language", "fileMenu", "save", "example", "explanation", "diagnostic"})
            QTest::addColumn<QString>(column);
        QTest::newRow("de") << "de"
                            << "&Datei"
                            << "&Speichern"
                            << "Das Telefonbuch"
                            << "Keine Aufruffolge erfüllt, was die Formel verlangt"
                            << "Es gibt keine Relation „Persn“. Meinten Sie „Person“?";
        QTest::newRow("fr") << "fr"
                            << "&Fichier"
                            << "&Enregistrer"
                            << "L’annuaire téléphonique"
                            << "Aucune suite d’appels ne satisfait ce que demande la formule"
                            << "Vouliez-vous dire «\u00a0Person\u00a0»\u00a0?";
    }

    void theWindowSpeaksTheLanguage() {
        QFETCH(const QString, language);
        QFETCH(const QString, explanation);
        QFETCH(const QString, diagnostic);
        installTranslators(language);
        Workbench bench("relation Person(name)\naccess find on Person(name)\n"
                        "check guess: sat F IsBind_find grounded\n");
        const Panes& panes = bench.window().panes();
        QTEST(bench.window().menuBar()->actions().front()->text(), "fileMenu");
        QTEST(bench.action("save").text(), "save");
        QTEST(bench.action("directory.accltl").text(), "example");

        bench.select("guess");
        QVERIFY2(panes.details->toPlainText().contains(explanation), qPrintable(panes.details->toPlainText()));

        bench.replace("find on Person", "find on Persn");
        const QString problem = panes.problems->model().index(0).data().toString();
        QVERIFY2(problem.contains(diagnostic), qPrintable(problem));
    }

    void noMenuRepeatsAMnemonic_data() { addLanguages({"en", "de", "fr"}); }

    void noMenuRepeatsAMnemonic() {
        QFETCH(const QString, language);
        installTranslators(language);
        Workbench bench;
        QCOMPARE(clashesIn(*bench.window().menuBar()).join(", "), "");
    }

    void translationsKeepTheirPlaceholders_data() { addLanguages({"de", "fr"}); }

    void translationsKeepTheirPlaceholders() {
        QFETCH(const QString, language);
        const std::vector<Entry> entries = entriesOf(language);
        QVERIFY(!entries.empty());
        for (const Entry& entry : entries)
            QVERIFY2(fixedPartsOf(entry.translation) == fixedPartsOf(entry.source),
                     qPrintable(entry.context + ": " + entry.translation));
    }
};

ACCLTL_SUITE(TranslationsTest)
#include "translations_test.moc"
