#include "canvas/exporter.h"
#include "canvas/samples.h"
#include "harness/suite.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <csignal>
#include <sys/resource.h>

using namespace accltl;

class ExporterTest : public QObject {
    Q_OBJECT

    const QStringList ascii_{R"(<b>\"7\"</b> \\N \N & {a|b} &amp; ]]>)", R"(!`#$%'*^_~ a--b \end{x} %1 \)"};
    const QStringList awkward_ = ascii_ + QStringList{"Müller-Weg Straße ą ∧ λ"};
    QTemporaryDir folder_;

    Diagram awkwardDiagram() const {
        Diagram diagram = test::tangle(1);
        diagram.nodes[NodeId(0)].label = {lineOf(awkward_[0].toStdString(), Diagram::Style::strong)};
        diagram.nodes[NodeId(1)].label = {lineOf(awkward_[2].toStdString(), Diagram::Style::underlined)};
        diagram.edges.add({NodeId(0), NodeId(1), {lineOf(awkward_[1].toStdString())}, {}, Diagram::Role::blocked});
        return diagram;
    }
    QString save(const QString& name, const Diagram& diagram) const {
        return Exporter::save(folder_.filePath(name), diagram, [&] { return test::drawingOf(diagram); });
    }
    QByteArray contents(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    /// The program's output, if it succeeds without a complaint.
    std::optional<QByteArray> run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        if (!process.waitForFinished(120'000) || process.exitCode() != 0 || !process.readAllStandardError().isEmpty())
            return std::nullopt;
        return process.readAllStandardOutput();
    }
    static bool installed(const QString& program) { return !QStandardPaths::findExecutable(program).isEmpty(); }

    static QString textOfSvg(const QByteArray& svg) {
        QString text;
        QXmlStreamReader reader(svg);
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
                text += reader.readElementText();
        return reader.hasError() ? QString() : text;
    }
    /// Spaces in a PDF are only gaps, which its reader has to guess.
    void verifyPdfHolds(const QString& name, const QStringList& lines) const {
        const QString text = QString::fromUtf8(run("pdftotext", {"-raw", name, "-"}).value_or("")).remove(' ');
        QCOMPARE(text.count('\f'), 1);
        for (QString line : lines)
            QVERIFY2(text.contains(line.remove(' ')), qPrintable(text));
    }

private slots:
    void svgKeepsTextAsText() {
        QCOMPARE(save("a.svg", awkwardDiagram()), "");
        for (const QString& line : awkward_)
            QVERIFY2(textOfSvg(contents("a.svg")).contains(line), qPrintable(line));
    }

    void dotReadsTheDot() {
        QCOMPARE(save("a.dot", awkwardDiagram()), "");
        if (!installed("dot"))
            QSKIP("Graphviz's dot is not installed.");
        const QString text = textOfSvg(run("dot", {"-Tsvg", "a.dot"}).value_or(""));
        for (const QString& line : awkward_)
            QVERIFY2(text.contains(line), qPrintable(text));
    }

    void pdfIsOnePageOfText() {
        QCOMPARE(save("a.pdf", awkwardDiagram()), "");
        if (!installed("pdftotext"))
            QSKIP("pdftotext is not installed.");
        verifyPdfHolds("a.pdf", awkward_);
    }

    void tikzCompilesAloneAndInADocument() {
        QCOMPARE(save("b.tex", awkwardDiagram()), "");
        if (!installed("pdftotext") || run("kpsewhich", {"tikz.sty"}).value_or("").isEmpty())
            QSKIP("LaTeX with TikZ is not installed.");
        const auto compiles = [&](const QString& input) {
            return QProcess::execute("sh", {"-c", R"(cd "$0" && pdflatex -halt-on-error "$1" >log 2>&1)",
                                            folder_.path(), input}) == 0;
        };
        QVERIFY2(compiles("b.tex"), contents("log").right(800));
        verifyPdfHolds("b.pdf", ascii_);
        QVERIFY2(compiles(R"(\documentclass{minimal}\usepackage{tikz}\begin{document}\input{b}\end{document})"),
                 contents("log").right(800));
    }

    void pngHasInkButNoneAtItsBorder() {
        QCOMPARE(save("a.PNG", awkwardDiagram()), "");
        const QImage image = QImage::fromData(contents("a.PNG"));
        QRect inked;
        for (int y = 0; y < image.height(); y += 2)
            for (int x = 0; x < image.width(); x += 2)
                if (image.pixel(x, y) != qRgb(255, 255, 255))
                    inked |= QRect(x, y, 1, 1);
        QVERIFY(image.rect().adjusted(8, 8, -8, -8).contains(inked));
        QVERIFY(inked.contains(image.rect().adjusted(60, 60, -60, -60)));
    }

    void saysWhyItCannotWrite() {
        QVERIFY(save("a.jpg", test::chainOf(1)).contains("does not tell the format"));
        QVERIFY(save("absent/a.svg", test::chainOf(1)).contains("absent/a.svg could not be written"));
    }

    void aFailureLeavesTheOldFile() {
        QCOMPARE(save("kept.svg", test::chainOf(1)), "");
        const QByteArray before = contents("kept.svg");
        QCOMPARE(Exporter::save(folder_.filePath("kept.svg"), {},
                                [] {
                                    return Drawing{{}, "no layout"};
                                }),
                 "no layout");
        QCOMPARE(contents("kept.svg"), before);
    }

    void aFullDiskLeavesTheOldFile() {
        QCOMPARE(save("kept.dot", test::chainOf(1)), "");
        const QByteArray before = contents("kept.dot");
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit cramped{16, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &cramped);
        const QString error = save("kept.dot", test::chainOf(2));
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
        QVERIFY(error.contains("kept.dot could not be written"));
        QCOMPARE(contents("kept.dot"), before);
    }
};

ACCLTL_SUITE(ExporterTest)
#include "exporter_test.moc"
