#include "answer/clingo.h"
#include "answer/datalog_plan.h"
#include "answer/random_schema.h"
#include "answer/reachability.h"
#include "harness/suite.h"
#include "kit/specifications.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

#include <map>
#include <set>

using namespace accltl;

namespace {

using Rows = std::set<std::pair<RelationId, Row>>;

/// The atoms of the one model, in order. A complaint of clingo's stands among them, so that it fails any comparison.
QStringList runClingo(const std::string& program) {
    QProcess clingo;
    clingo.setProcessChannelMode(QProcess::MergedChannels);
    clingo.start("clingo", {"--verbose=0", "--out-ifs=\\n"});
    clingo.write(QByteArray::fromStdString(program));
    clingo.closeWriteChannel();
    clingo.waitForFinished(-1);
    QStringList lines = QString::fromUtf8(clingo.readAll()).split('\n', Qt::SkipEmptyParts);
    if (!lines.removeOne("SATISFIABLE"))
        lines.append("no model");
    lines.sort();
    return lines;
}

std::string clingoAtom(const std::string& predicate, const Row& row, std::vector<std::string> terms = {}) {
    for (const Value& value : row)
        terms.push_back(clingo::term(value.literal));
    return clingo::atom(predicate, terms);
}

Rows initialRows(const Schema& schema) {
    Rows rows;
    for (const Fact& fact : schema.facts) {
        Row row;
        for (const ConstantId value : fact.row)
            row.push_back(schema.constants[value]);
        rows.emplace(fact.relation, row);
    }
    return rows;
}

Rows randomRows(const Schema& schema, test::RandomSchema& random) {
    Rows rows = initialRows(schema);
    for (const RelationId relation : schema.relations.ids())
        for (std::size_t count = 2 + random.below(7); count > 0; --count) {
            Row row;
            for (const Column& column : schema.relations[relation].columns)
                row.push_back({column.type, schema.finite(column.type)
                                                ? Literal(random.below(2) == 0)
                                                : Literal(std::string(1, "abcde"[random.below(5)]))});
            rows.emplace(relation, row);
        }
    return rows;
}

/// Uses every method on every known value, until nothing new comes back.
Rows crawl(const Schema& schema, const Query& query, const Rows& hidden) {
    Rows seen = initialRows(schema);
    std::set<Value> known;
    for (const ConstantId value : schema.knownWith(constantsOf(query.body)))
        known.insert(schema.constants[value]);
    for (std::size_t pass = 0; pass < hidden.size(); ++pass)
        for (const auto& entry : hidden)
            for (const Method& method : schema.methods) {
                const auto bindable = [&](std::uint32_t input) {
                    return known.contains(entry.second[input]) || schema.finite(entry.second[input].type);
                };
                if (method.relation == entry.first && std::ranges::all_of(method.inputs, bindable)) {
                    seen.insert(entry);
                    known.insert(entry.second.begin(), entry.second.end());
                }
            }
    return seen;
}

QStringList answersOn(const Schema& schema, const Query& query, const Rows& rows) {
    QStringList answers;
    for (const Conjunction& alternative : query.body.alternatives) {
        std::vector<std::map<Term, Value>> matches(1);
        for (const Atom& atom : alternative.atoms)
            for (const auto& match : std::exchange(matches, {}))
                for (const auto& entry : rows) {
                    auto extended = match;
                    const auto agrees = [&](const Argument& argument) {
                        const Value& value = entry.second[argument.position];
                        return value == (argument.term.isConstant()
                                             ? schema.constants[ConstantId(argument.term.index)]
                                             : extended.try_emplace(argument.term, value).first->second);
                    };
                    if (entry.first == atom.relation() && std::ranges::all_of(atom.arguments, agrees))
                        matches.push_back(extended);
                }
        for (const auto& match : matches) {
            Row answer;
            for (std::size_t place = 0; place < query.head.size(); ++place)
                answer.push_back(match.at(Term::parameter(place)));
            answers.append(QString::fromStdString(clingoAtom("answer", answer)));
        }
    }
    answers.sort();
    answers.removeDuplicates();
    return answers;
}

std::string programOf(const std::string& text) {
    const Specification file = test::specificationOf(text);
    return datalogPlan(file, file.queries[QueryId(0)]);
}

} // namespace

class DatalogPlanTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        QVERIFY2(!QStandardPaths::findExecutable("clingo").isEmpty(),
                 "This suite needs clingo, from the package gringo.");
    }

    void findsWhatCrawlingFinds() {
        const unsigned seeds = std::max(qEnvironmentVariableIntValue("ACCLTL_SEEDS"), 60);
        unsigned incomplete = 0;
        unsigned answered = 0;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            test::RandomSchema random(seed);
            std::string text = random.schema();
            text += random.query("Q");
            const Specification file = test::specificationOf(text);
            const Schema& schema = *file.schema;
            const Query& query = file.queries[QueryId(0)];

            const Rows hidden = randomRows(schema, random);
            std::string program = datalogPlan(file, query);
            for (const auto& entry : hidden)
                program +=
                    clingo::rule(clingoAtom("row", entry.second, {clingo::term(schema.relations[entry.first].name)}));
            const QStringList expected = answersOn(schema, query, crawl(schema, query, hidden));
            QVERIFY2(runClingo(program) == expected, (text + program).c_str());
            answered += expected.isEmpty() ? 0 : 1;
            incomplete += expected == answersOn(schema, query, hidden) ? 0 : 1;
        }
        QVERIFY(answered > seeds / 5);
        QVERIFY(incomplete > seeds / 10);
    }

    void leavesOutAccessesThatCannotMatter() {
        const std::string schema = R"(type Id  relation Staff(id: Id)  relation Guest(id: Id)  relation Room(n: int)
            relation Pay(id: Id, amount: int)  access staff on Staff()  access guests on Guest()
            access rooms on Room()  access pay on Pay(id) )";
        const auto methodsFor = [&](const std::string& query) {
            const std::string program = programOf(schema + query);
            QStringList methods{"staff", "guests", "rooms", "pay"};
            methods.removeIf(
                [&](const QString& name) { return program.find('"' + name.toStdString()) == program.npos; });
            return methods.join(' ');
        };
        QCOMPARE(methodsFor("query Q(a) = Pay(_, a)"), "staff guests pay");
        QCOMPARE(methodsFor("query Q(a) = Pay(i, a) & Staff(i)"), "staff pay");
        QCOMPARE(methodsFor("query Q(a) = Pay(\"7\", a)"), "pay");
    }

    void keepsAwkwardNamesAndValuesApart() {
        std::string program = programOf("relation Größe#'(not_: int, _x, é, É)  access größe on Größe#'(not_) "
                                        "known int 4294967297, -9223372036854775808 "
                                        "query Ü(é, É, e) = Größe#'(é, É, e, \"a\\\"\\\\\\n\\u0000%* b\") & É != e");
        for (const char* values :
             {"int(\"4294967297\"),\"x\",\"y\"", "int(\"4294967297\"),\"x\",\"x\"", "1,\"x\",\"z\""})
            program += "row(\"Größe#'\"," + std::string(values) + ",text(\"a\\\"\\\\\\n\",0,\"%* b\")).\n";
        QCOMPARE(runClingo(program), QStringList{"answer(int(\"4294967297\"),\"x\",\"y\")"});
    }
};

ACCLTL_SUITE(DatalogPlanTest)
#include "datalog_plan_test.moc"
