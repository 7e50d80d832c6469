#include "harness/suite.h"
#include "kit/specifications.h"
#include "report/json_report.h"
#include "report/witness_reader.h"

#include <QTest>

using namespace accltl;

class WitnessReaderTest : public QObject {
    Q_OBJECT

    const Specification specification_ = test::specificationOf(
        "enum Tone { 1, 2 } relation Home(name, tone: Tone, lit: bool) access find on Home(name) check c: sat true "
        "known string \"\u00E9 b\"");
    const Schema& schema_ = *specification_.schema;
    const Value name_{Schema::stringType, "é \"\\\n"};
    const Path path_{{MethodId(0), {name_}, {{name_, {TypeId(3), std::int64_t{2}}, {Schema::boolType, true}}}},
                     {MethodId(0), {name_}, {}}};

    /// The tests write ' for a double quote.
    WitnessReading read(QString json) const { return readWitness(json.replace('\'', '"').toStdString(), schema_, "c"); }

    static void fault(const char* json, const char* words) { QTest::newRow(json) << QString(json) << QString(words); }

private slots:
    void readsWhatIsWritten() {
        const std::string witness = witnessJson(schema_, path_);
        const CheckReport report{CheckId(0), {.verdict = Verdict::yes, .witness = path_}};
        for (const std::string& json :
             {witness, "{\"witness\": " + witness + "}", reportJson(specification_, {}, {&report, 1})})
            QVERIFY(readWitness(json, schema_, "c").path == path_);
    }

    void readsABareListAndWholeNumbersWithAFraction() {
        const Path path =
            read("[{'response': [['a', 2.0, false]], 'note': {}, 'binding': ['a'], 'method': 'find'}]").path;
        QVERIFY(path.at(0).response.at(0).at(1).literal == Literal(std::int64_t{2}));
    }

    void aStringThatLooksLikeAConstantIsThatConstant() {
        const Path path = read("[{'method': 'find', 'binding': ['e\u0301\u00A0b'], 'response': []}]").path;
        QVERIFY(path.at(0).binding.at(0).literal == Literal("\u00E9 b"));
    }

    /// Each text has one fault, at the @.
    void namesPlaceAndCause_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("words");
        fault("@", "empty");
        fault("{'steps': [@", "ends too early");
        fault("{'steps': [1,@]}", "not valid JSON");
        fault("{@“steps”: []}", "straight double quotes");
        fault("@```json", "starts with");
        fault("[] @[]", "complete before this");
        fault("@{'é': 1}", "“steps”");
        fault("{'é': 1, 'steps': @[]}", "at least one step");
        fault("{'steps': [], @'steps': []}", "twice");
        fault("{'checks': @[{'name': 'd'}]}", "no result for the check “c”");
        fault("{'checks': [@{'name': 'c', 'verdict': 'no'}]}", "no witness");
        fault("[{'method': @'fnid'}]", "Did you mean “find”?");
        fault("[@{'method': 'find'}]", "“binding”");
        fault("[{'method': 'find', 'binding': @[]}]", "length 1, not 0");
        fault("[{'method': 'find', 'binding': ['a'], 'response': [@'a']}]", "square brackets");
        fault("[{'method': 'find', 'binding': ['a'], 'response': [['a', @3, true]]}]", "type Tone");
        fault("[{'method': 'find', 'binding': ['a'], 'response': [['a', 1,@null]]}]", "A value is");
        fault("[{'method': 'find', 'binding': [@9223372036854775808]}]", "64-bit");
    }

    void namesPlaceAndCause() {
        QFETCH(QString, json);
        QFETCH(QString, words);
        const auto column = static_cast<std::uint32_t>(json.indexOf('@') + 1);
        const Diagnostic error = read(json.remove('@')).error.value();
        QCOMPARE(error.place.begin.column, column);
        QVERIFY2(error.message.text().find(words.toStdString()) != std::string::npos, error.message.text().c_str());
    }

    void refusesDeepNesting() { QCOMPARE(read(QString(100'000, '[')).error.value().place.begin.column, 101U); }
};

ACCLTL_SUITE(WitnessReaderTest)
#include "witness_reader_test.moc"
