#include "design/change.h"

#include "language/printer.h"

#include <algorithm>
#include <set>

namespace accltl {
namespace {

Method methodAfter(const Schema& schema, const OneInputFewer& change) {
    Method method = schema.methods[change.method];
    method.inputs.erase(method.inputs.begin() + change.slot);
    return method;
}

/// It takes the place, and the mode, of the relation's last method.
Method methodAfter(const Schema& schema, const OneMoreMethod& change) {
    Method added{.relation = change.relation, .place = schema.relations[change.relation].place};
    if (change.input)
        added.inputs.push_back(*change.input);
    for (const Method& method : schema.methods)
        if (method.relation == change.relation) {
            added.mode = method.mode;
            added.place = method.place;
        }
    return added;
}

std::set<std::string> declaredNames(const Specification& specification) {
    std::set<std::string> names;
    const auto add = [&](const auto&... lists) {
        const auto addList = [&](const auto& list) {
            for (const auto& item : list)
                names.insert(item.name);
        };
        (addList(lists), ...);
    };
    const Schema& schema = *specification.schema;
    add(schema.types, schema.relations, schema.methods, specification.queries, specification.automata,
        specification.constraints, specification.dependencies, specification.checks);
    for (const FormulaId formula : IdRange<FormulaId>(specification.formulas.size()))
        if (const std::string* name = specification.formulas.name(formula))
            names.insert(*name);
    return names;
}

class SuggestionWriter {
public:
    explicit SuggestionWriter(const Specification& specification)
        : schema_(*specification.schema), taken_(declaredNames(specification)) {}

    void operator()(const OneKnownValue& change) {
        const Value& value = schema_.constants[change.value];
        insertAfter(change.near, declaration(schema_, value));
        say(Message::tr("Declare %1 a known value of %2.", print(value), schema_.types[value.type].name));
    }

    void operator()(const OneInputFewer& change) {
        const Method method = methodAfter(schema_, change);
        suggestion_.edits.push_back({method.place, declaration(schema_, method)});
        say(Message::tr("Let %1 be used without its input %2.", method.name,
                        schema_.input(change.method, change.slot).name));
    }

    void operator()(const OneMoreMethod& change) {
        const Relation& relation = schema_.relations[change.relation];
        const std::string column = change.input ? relation.columns[*change.input].name : "";
        const std::string stem = change.input ? relation.name + "_by_" + column : "all_" + relation.name;
        Method method = methodAfter(schema_, change);
        method.name = stem;
        for (int copy = 2; !taken_.insert(method.name).second; ++copy)
            method.name = stem + "_" + std::to_string(copy);
        insertAfter(method.place, declaration(schema_, method));
        say(change.input ? Message::tr("Add a method %1 that looks up %2 by %3.", method.name, relation.name, column)
                         : Message::tr("Add a method %1 that lists all of %2.", method.name, relation.name));
    }

    Suggestion finish() && {
        std::ranges::stable_sort(suggestion_.edits, std::ranges::greater(), &TextEdit::place);
        return std::move(suggestion_);
    }

private:
    void insertAfter(Span place, const std::string& line) {
        suggestion_.edits.push_back({{place.end, place.end}, "\n" + line});
    }

    void say(Message sentence) {
        Message& all = suggestion_.description;
        all = all.empty() ? std::move(sentence) : Message::tr("%1 Then: %2", all, sentence);
    }

    const Schema& schema_;
    std::set<std::string> taken_;
    Suggestion suggestion_;
};

} // namespace

Schema changed(Schema schema, const std::vector<Change>& changes) {
    for (const Change& change : changes) {
        if (const auto* known = std::get_if<OneKnownValue>(&change))
            schema.known.push_back(known->value);
        else if (const auto* fewer = std::get_if<OneInputFewer>(&change))
            schema.methods[fewer->method] = methodAfter(schema, *fewer);
        else
            schema.methods.add(methodAfter(schema, std::get<OneMoreMethod>(change)));
    }
    return schema;
}

Suggestion suggestionOf(const Specification& specification, const std::vector<Change>& changes) {
    SuggestionWriter writer(specification);
    for (const Change& change : changes)
        std::visit(writer, change);
    return std::move(writer).finish();
}

} // namespace accltl
