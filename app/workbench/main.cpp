#include "common/text.h"
#include "workbench/main_window.h"
#include "workbench/translators.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

namespace {

using namespace accltl;

class Program {
    Q_DECLARE_TR_FUNCTIONS(accltl::Program)
public:
    static int run(int argc, char** argv) {
        QCoreApplication::setApplicationName("accltl-workbench");
        QCoreApplication::setApplicationVersion(ACCLTL_VERSION);
        QGuiApplication::setApplicationDisplayName("AccLTL Workbench");
        QGuiApplication::setDesktopFileName("accltl-workbench");
        const Storage storage = Storage::standard();
        if (const std::optional<int> status = answerWithoutDisplay(argc, argv, storage))
            return *status;

        const QApplication application(argc, argv);
        installTranslators(Settings(storage.settingsFile).preferences().language);
        QCommandLineParser parser;
        describe(parser);
        if (!parser.parse(QApplication::arguments()))
            return fail(parser.errorText());
        const QStringList files = parser.positionalArguments();
        const DecodedText piped = files == QStringList{"-"} ? readStandardInput() : DecodedText{};
        if (piped.error)
            return fail(toQString(piped.error->message));
        if (piped.warning)
            tell(toQString(piped.warning->message));

        MainWindow window(storage);
        if (files.isEmpty())
            window.resume();
        else if (files == QStringList{"-"})
            window.files().startNew(QString::fromStdString(piped.text));
        else
            window.files().open(files);
        window.show();
        return QApplication::exec();
    }

private:
    static void describe(QCommandLineParser& parser) {
        parser.setApplicationDescription(
            tr("Edit a schema with access restrictions, and see its checks decided and drawn."));
        parser.addOption({{"h", "help"}, tr("Show this help.")});
        parser.addOption({"version", tr("Show the version.")});
        parser.addPositionalArgument("FILE", tr("An .accltl file, or OpenAPI, SQL or PDQ files to import."),
                                     "[FILE...]");
    }

    /// A QApplication aborts if it finds no display, so all that needs none is dealt with before there is one.
    static std::optional<int> answerWithoutDisplay(int argc, char** argv, const Storage& storage) {
        const QCoreApplication application(argc, argv);
        installTranslators(Settings(storage.settingsFile).preferences().language);
        QCommandLineParser parser;
        describe(parser);
        // What is unknown here may be one of Qt's own options, which only a QApplication takes out.
        const bool understood = parser.parse(QCoreApplication::arguments());
        if (parser.isSet("help") || parser.isSet("version")) {
            std::fputs(parser.isSet("help") ? qUtf8Printable(parser.helpText())
                                            : "accltl-workbench " ACCLTL_VERSION "\n",
                       stdout);
            return 0;
        }
        if (QCoreApplication::arguments().contains("-platform") ||
            QCoreApplication::arguments().contains("--platform") ||
            !(qgetenv("DISPLAY") + qgetenv("WAYLAND_DISPLAY") + qgetenv("QT_QPA_PLATFORM")).isEmpty())
            return std::nullopt;
        return fail(understood ? tr("There is no display to open a window on. `accltl check FILE` needs none.")
                               : parser.errorText());
    }

    static void tell(const QString& what) { std::fprintf(stderr, "accltl-workbench: %s\n", qUtf8Printable(what)); }

    static int fail(const QString& why) {
        tell(why);
        return 2;
    }
};

} // namespace

int main(int argc, char** argv) {
    return Program::run(argc, argv);
}
