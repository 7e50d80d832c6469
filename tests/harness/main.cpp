// The linker takes this entry point unless a folder of tests has its own, as those that need widgets do.
#include "harness/suite.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    int ownArguments = 1;
    const QCoreApplication application(ownArguments, argv);
    return accltl::test::runSuites(argc, argv);
}
