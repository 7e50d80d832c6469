#include "report/json_report.h"

#include "language/printer.h"

namespace accltl {
namespace {

constexpr JsonWriter::Layout oneLine = JsonWriter::Layout::oneLine;
constexpr JsonWriter::Layout linePerItem = JsonWriter::Layout::linePerItem;

void writeRow(JsonWriter& json, const Row& row) {
    json.array(row, oneLine, [&](const Value& value) { json.literal(value.literal); });
}

void writeStepMembers(JsonWriter& json, const Schema& schema, const Step& step) {
    json.key("method").text(schema.methods[step.method].name);
    writeRow(json.key("binding"), step.binding);
    json.key("response").array(step.response, oneLine, [&](const Row& row) { writeRow(json, row); });
}

void writeWitness(JsonWriter& json, const Schema& schema, const Path& witness) {
    json.openObject();
    json.key("steps").array(witness, linePerItem, [&](const Step& step) {
        json.openObject();
        writeStepMembers(json, schema, step);
        json.close();
    });
    json.close();
}

void writeTree(JsonWriter& json, const Schema& schema, const Tree& tree) {
    json.openObject();
    json.key("nodes").array(tree.nodes, linePerItem, [&](const Tree::Node& node) {
        json.openObject();
        json.key("parent");
        node.parent ? json.integer(*node.parent) : json.null();
        writeStepMembers(json, schema, node.step);
        json.close();
    });
    json.close();
}

void writePlacedMessage(JsonWriter& json, Span place, const Message& message) {
    json.key("line").integer(place.begin.line);
    json.key("column").integer(place.begin.column);
    json.key("message").text(message.text());
}

void writeClassification(JsonWriter& json, const Classification& classification) {
    json.key("fragment").text(keyword(classification.fragment));
    json.key("complexity").text(complexity(classification.fragment).text());
    if (classification.cause.empty())
        return;
    json.key("culprit").openObject();
    writePlacedMessage(json, classification.culprit, classification.cause);
    json.close();
}

void writePlannedAccess(JsonWriter& json, const Schema& schema, const PlannedAccess& access) {
    json.openObject();
    json.key("method").text(schema.methods[access.method].name);
    json.key("inputs").array(access.inputs, oneLine, [&](const Message& source) { json.text(source.text()); });
    json.close();
}

void writeObstacle(JsonWriter& json, const Schema& schema, const Obstacle& obstacle) {
    json.openObject();
    json.key("atom").text(obstacle.atom);
    if (obstacle.method) {
        json.key("method").text(schema.methods[*obstacle.method].name);
        json.key("inputs").array(obstacle.missingInputs, oneLine,
                                 [&](std::uint32_t slot) { json.text(schema.input(*obstacle.method, slot).name); });
    }
    json.key("reason").text(obstacle.explanation.text());
    json.close();
}

void writeAnswerability(JsonWriter& json, const Schema& schema, const Answerability& answerability) {
    if (answerability.verdict == Verdict::yes)
        json.key("plan").array(answerability.plan, linePerItem,
                               [&](const PlannedAccess& access) { writePlannedAccess(json, schema, access); });
    else if (answerability.verdict == Verdict::no)
        json.key("unreachable").array(answerability.obstacles, linePerItem, [&](const Obstacle& obstacle) {
            writeObstacle(json, schema, obstacle);
        });
}

void writeCheck(JsonWriter& json, const Specification& specification, const CheckReport& report) {
    const Schema& schema = *specification.schema;
    const Check& check = specification.checks[report.check];
    const Result& result = report.result;
    json.openObject(linePerItem);
    json.key("name").text(check.name);
    json.key("kind").text(keyword(check.kind));
    json.key("verdict").text(keyword(result.verdict));
    if (check.expected)
        json.key("expected").text(keyword(*check.expected));
    if (result.classification)
        writeClassification(json, *result.classification);
    json.key("seconds").decimal(result.time.count());
    json.key("reason").text(result.reason.text());
    if (result.core) {
        json.key("core").array(result.core->constraints, oneLine,
                               [&](ConstraintId id) { json.text(specification.constraints[id].name); });
        json.key("core_minimal").literal(result.core->minimal);
    }
    if (result.witness)
        writeWitness(json.key("witness"), schema, *result.witness);
    if (!report.furtherWitnesses.empty())
        json.key("further_witnesses").array(report.furtherWitnesses, linePerItem, [&](const Path& witness) {
            writeWitness(json, schema, witness);
        });
    if (result.tree)
        writeTree(json.key("tree"), schema, *result.tree);
    if (result.answerability)
        writeAnswerability(json, schema, *result.answerability);
    json.close();
}

} // namespace

void writeDiagnostics(JsonWriter& json, const std::vector<Diagnostic>& diagnostics) {
    json.key("diagnostics").array(diagnostics, linePerItem, [&](const Diagnostic& diagnostic) {
        json.openObject();
        json.key("severity").text(diagnostic.severity == Severity::error ? "error" : "warning");
        writePlacedMessage(json, diagnostic.place, diagnostic.message);
        json.close();
    });
}

std::string reportJson(const Specification& specification, std::vector<Diagnostic> diagnostics,
                       std::span<const CheckReport> reports) {
    for (const CheckReport& report : reports)
        diagnostics.insert(diagnostics.end(), report.result.warnings.begin(), report.result.warnings.end());
    JsonWriter json;
    json.openObject(linePerItem);
    writeDiagnostics(json, diagnostics);
    json.key("checks").array(reports, linePerItem,
                             [&](const CheckReport& report) { writeCheck(json, specification, report); });
    json.close();
    return std::move(json).finish();
}

std::string witnessJson(const Schema& schema, const Path& witness) {
    JsonWriter json;
    writeWitness(json, schema, witness);
    return std::move(json).finish();
}

} // namespace accltl
