// The entry point of the test programs that show widgets. They never use the display, unless told to.
#include "harness/suite.h"

#include <QApplication>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    int ownArguments = 1;
    const QApplication application(ownArguments, argv);
    return accltl::test::runSuites(argc, argv);
}
