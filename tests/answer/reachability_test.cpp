#include "answer/reachability.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QTest>

using namespace accltl;

class ReachabilityTest : public QObject {
    Q_OBJECT

    const MethodId second{0}, first{1}, blocked{2}, flagged{3};
    const Specification file = test::specificationOf(R"(type A, B, C, D
        relation S(b: B, c: C)  relation R(a: A, b: B)  relation T(c: C, d: D)  relation F(on: bool)
        access second on S(b)  access first on R(a)  access blocked on T(c, d)  access flagged on F(on)
        query Q = R("k", _))");

private slots:
    void startsFromFiniteTypesAlone() { QCOMPARE(reachability(*file.schema).order, std::vector{flagged}); }

    void followsKnownValues() {
        const Reachability reach = reachability(*file.schema, constantsOf(file.queries[QueryId(0)].body));
        QCOMPARE(reach.order, (std::vector{first, flagged, second}));
        QCOMPARE(missingInputs(*file.schema, reach, blocked), std::vector<std::uint32_t>{1});

        const Table<MethodId, bool> leading = methodsLeadingTo(*file.schema, reach, {Atom{.subject = 0}});
        QVERIFY(leading[second] && leading[first] && !leading[blocked] && !leading[flagged]);
    }

    void onlyOutputsFeed() {
        const Table<TypeId, std::vector<Output>> outputs = outputsByType(*file.schema);
        const std::vector<Output>& forSecond = outputs[file.schema->input(second, 0).type];
        QCOMPARE(forSecond.size(), std::size_t{1});
        QVERIFY(forSecond[0].method == first && forSecond[0].column == 1);
        QVERIFY(outputs[file.schema->input(first, 0).type].empty());
        QVERIFY(outputs[file.schema->input(blocked, 1).type].empty());
    }
};

ACCLTL_SUITE(ReachabilityTest)
#include "reachability_test.moc"
