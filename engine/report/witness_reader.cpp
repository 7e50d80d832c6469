#include "report/witness_reader.h"

#include "language/lexer.h"
#include "language/spelling.h"
#include "language/typing.h"
#include "report/json_document.h"

namespace accltl {
namespace {

/// Throws a Diagnostic at the first fault.
class WitnessReader {
public:
    WitnessReader(std::string_view text, const Schema& schema) : document_(text), schema_(schema) {
        for (const MethodId id : schema.methods.ids())
            methods_.emplace(schema.methods[id].name, id);
        for (const ConstantId id : schema.constants.ids())
            byLook_.emplace(lookOf(schema.constants[id]), id);
    }

    Path read(std::string_view checkName) const {
        const Node& steps = stepsIn(checkName);
        Path path;
        for (const Node* item : items(steps))
            path.push_back(step(*item));
        if (path.empty())
            throw document_.errorAt(steps, Message::tr("A path has at least one step, and this list is empty."));
        return path;
    }

private:
    using Node = JsonDocument::Node;

    std::vector<const Node*> items(const Node& node) const {
        if (node.kind != Node::Kind::array)
            throw document_.errorAt(node, Message::tr("A list in square brackets is expected here."));
        return JsonDocument::itemsOf(node);
    }

    const Node& required(const Node& object, std::string_view key) const {
        if (const Node* member = document_.member(object, key))
            return *member;
        throw document_.errorAt(object, Message::tr("An object with the member “%1” is expected here.", key));
    }

    std::string name(const Node& node) const {
        if (const std::string* text = std::get_if<std::string>(&node.literal))
            return canonicalName(*text);
        throw document_.errorAt(node, Message::tr("A name in double quotes is expected here."));
    }

    const Node& resultIn(const Node& checks, std::string_view checkName) const {
        for (const Node* result : items(checks))
            if (name(required(*result, "name")) == checkName)
                return *result;
        throw document_.errorAt(checks, Message::tr("This report has no result for the check “%1”.", checkName));
    }

    const Node& stepsIn(std::string_view checkName) const {
        const Node* node = &document_.root();
        if (node->kind == Node::Kind::array)
            return *node;
        if (const Node* checks = document_.member(*node, "checks"))
            node = &resultIn(*checks, checkName);
        if (const Node* witness = document_.member(*node, "witness"))
            node = witness;
        else if (document_.member(*node, "verdict") != nullptr)
            throw document_.errorAt(*node,
                                    Message::tr("This result has no witness: its verdict comes without a path."));
        return required(*node, "steps");
    }

    MethodId method(const Node& node) const {
        const std::string written = name(node);
        if (const auto entry = methods_.find(written); entry != methods_.end())
            return entry->second;
        Speller speller(written);
        for (const Method& declared : schema_.methods)
            speller.consider(declared.name);
        throw document_.errorAt(node, speller.explain(Message::tr("There is no access method “%1”.", written)));
    }

    Step step(const Node& node) const {
        Step step{method(required(node, "method"))};
        const Method& used = schema_.methods[step.method];
        const Relation& relation = schema_.relations[used.relation];
        const Node& binding = required(node, "binding");
        const std::vector<const Node*> inputs = items(binding);
        if (inputs.size() != used.inputs.size())
            throw document_.errorAt(binding, Message::tr("A binding of %1 has the length %2, not %3.", used.name,
                                                         used.inputs.size(), inputs.size()));
        for (std::size_t slot = 0; slot < inputs.size(); ++slot)
            step.binding.push_back(value(*inputs[slot], schema_.input(step.method, slot).type));
        for (const Node* item : items(required(node, "response")))
            step.response.push_back(row(*item, relation));
        return step;
    }

    Row row(const Node& node, const Relation& relation) const {
        const std::vector<const Node*> cells = items(node);
        if (cells.size() != relation.columns.size())
            throw document_.errorAt(node, Message::tr("A row of %1 has the length %2, not %3.", relation.name,
                                                      relation.columns.size(), cells.size()));
        Row values;
        for (std::size_t i = 0; i < cells.size(); ++i)
            values.push_back(value(*cells[i], relation.columns[i].type));
        return values;
    }

    /// A string that is no constant of the file, but looks like one, has only been saved differently.
    Value value(const Node& node, TypeId type) const {
        if (node.kind != Node::Kind::literal)
            throw document_.errorAt(node, Message::tr("A value is a string, a 64-bit integer, true or false."));
        Value value{type, node.literal};
        if (!schema_.constants.find(value))
            if (const auto lookalike = byLook_.find(lookOf(value)); lookalike != byLook_.end())
                value = schema_.constants[lookalike->second];
        if (std::optional<Message> mismatch = typeMismatch(schema_, type, value.literal))
            throw document_.errorAt(node, std::move(*mismatch));
        return value;
    }

    JsonDocument document_;
    const Schema& schema_;
    std::unordered_map<std::string_view, MethodId> methods_;
    std::unordered_map<Value, ConstantId> byLook_;
};

} // namespace

WitnessReading readWitness(std::string_view text, const Schema& schema, std::string_view checkName) {
    try {
        return {WitnessReader(text, schema).read(checkName)};
    } catch (Diagnostic& error) {
        return {{}, std::move(error)};
    }
}

} // namespace accltl
