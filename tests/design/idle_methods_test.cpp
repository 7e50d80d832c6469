#include "design/idle_methods.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;

class IdleMethodsTest : public QObject {
    Q_OBJECT

    static QString idleIn(const std::string& more) {
        const Specification file = test::specificationOf(R"(type Id, Code
            relation Staff(id: Id)  relation Pay(id: Id, amount: int)  relation Log(amount: int)
            relation Vault(code: Code)  access staff on Staff()  access pay on Pay(id)  access log on Log()
            access vault on Vault(code) )" + more);
        QStringList idle;
        for (const IdleMethod& method : idleMethods(file))
            idle.append(QString::fromStdString(file.schema->methods[method.method].name) +
                        (method.cause == IdleMethod::Cause::unusable ? " unusable" : " unneeded"));
        return idle.join(", ");
    }

private slots:
    void withoutAQueryNoneIsUnneeded() { QCOMPARE(idleIn(""), "vault unusable"); }

    void feedersAreNeeded() { QCOMPARE(idleIn("query Q(a) = Pay(_, a)"), "log unneeded, vault unusable"); }

    void aQuerysConstantMakesAMethodUsable() {
        QCOMPARE(idleIn("query Q = Vault(\"k\")"), "staff unneeded, pay unneeded, log unneeded");
    }

    void constraintsAndDependenciesMakeMethodsNeeded() {
        QCOMPARE(idleIn("query Q(a) = Pay(_, a)  constraint c: order log before pay"), "vault unusable");
        QCOMPARE(idleIn("query Q(a) = Pay(_, a)  dependency d: Log(a) -> Pay(i, a)"), "vault unusable");
    }
};

ACCLTL_SUITE(IdleMethodsTest)
#include "idle_methods_test.moc"
