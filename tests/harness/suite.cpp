#include "harness/suite.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace accltl::test {
namespace {

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory) {
    return suites().emplace(QFileInfo(file).fileName().remove("_test.cpp"), factory).second;
}

int runSuites(int argc, char** argv) {
    if (argc < 2) {
        int failures = 0;
        for (const auto& [name, factory] : suites())
            failures += QTest::qExec(factory().get(), argc, argv);
        return failures != 0;
    }
    const auto suite = suites().find(argv[1]);
    if (suite == suites().end()) {
        qCritical("There is no suite named %s.", argv[1]);
        return 2;
    }
    argv[1] = argv[0];
    return QTest::qExec(suite->second().get(), argc - 1, argv + 1);
}

QString sourcePath(const QString& relative) {
    return ACCLTL_SOURCE_DIR "/" + relative;
}

QString programPath(const QString& name) {
    return ACCLTL_PROGRAM_DIR "/" + name;
}

} // namespace accltl::test
