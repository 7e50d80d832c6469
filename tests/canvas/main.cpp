#include "harness/suite.h"

#include <QApplication>

int main(int argc, char** argv) {
    int ownArguments = 1;
    const QApplication application(ownArguments, argv);
    return accltl::test::runSuites(argc, argv);
}
