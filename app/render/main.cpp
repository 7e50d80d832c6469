// accltl-render OUTPUT: writes the Diagram on standard input as the window would export it. It is a program of its
// own so that accltl, which runs it for `accltl draw`, links no Qt.
#include "canvas/exporter.h"
#include "render/protocol.h"

#include <QFileInfo>
#include <QGuiApplication>

#include <iostream>

namespace {

int refuse(const QString& why) {
    std::cerr << "accltl: error: " << why.toStdString() << '\n';
    return 2;
}

} // namespace

int main(int argc, char** argv) {
    using namespace accltl;
    std::ios::sync_with_stdio(false);
    std::optional<Diagram> read = argc == 2 ? fromWire<Diagram>(std::cin) : std::nullopt;
    if (!read)
        return refuse("accltl-render is run by “accltl draw”, and is of no use on its own.");
    const auto diagram = std::make_shared<const Diagram>(std::move(*read));

    // Neither a display nor a desktop's theme is asked for, and Qt's remarks on their absence are of no interest.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    int ownArguments = 1;
    const QGuiApplication application(ownArguments, argv);

    // Qt reads all names as UTF-8, and would write somewhere else.
    const QString output = QFile::decodeName(argv[1]);
    if (const QString path = QFileInfo(output).absoluteFilePath(); path.contains(QChar::ReplacementCharacter))
        return refuse(
            QString("The path %1 is not in UTF-8. Draw into another folder, or under another name.").arg(path));

    const auto draw = [&] {
        const std::atomic<bool> cancelled = false;
        Drawing drawing =
            drawPicture(diagram, QGuiApplication::font(), LayoutHelper(std::chrono::seconds(20)), cancelled);
        if (drawing.picture && drawing.picture->hurried)
            std::cerr << "accltl: warning: The full layout failed or took too long, so the arrows have no labels.\n";
        return drawing;
    };
    const QString error = Exporter::save(output, *diagram, draw);
    return error.isEmpty() ? 0 : refuse(error);
}
