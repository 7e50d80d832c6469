#pragma once

#include <QObject>
#include <QString>

#include <memory>

namespace accltl::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* file, SuiteFactory factory);

/// Runs the suite named by the first argument, or all of them; further arguments go to Qt Test.
int runSuites(int argc, char** argv);

/// A file of the checkout, such as "resources/examples/directory.accltl".
QString sourcePath(const QString& relative);

/// One of the built programs, such as "accltl".
QString programPath(const QString& name);

} // namespace accltl::test

/// Registers a Qt Test class under the name of its file, less "_test.cpp".
#define ACCLTL_SUITE(Class)                                                                                            \
    const bool registered##Class = accltl::test::registerSuite(                                                        \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); }); // NOLINT(*-parentheses)
