#include "import/common/draft.h"

#include "import/common/words.h"

#include <algorithm>

namespace accltl::importer {

Draft::Draft() {
    types.add({"bool", Notation::boolean, {false, true}});
    types.add({"int", Notation::integer});
    types.add({"string", Notation::string});
}

DraftQuestion Draft::askForRows(RelationId relation, std::map<std::size_t, DraftTerm> fixed,
                                std::set<std::string> taken) const {
    const DraftRelation& asked = relations[relation];
    DraftQuestion question{.check = asked.name, .query = "All" + pascalCase(wordsOf(asked.name))};
    for (std::size_t position = 0; position < asked.columns.size(); ++position) {
        std::string variable = asked.columns[position].name;
        while (!fixed.contains(position) && !taken.insert(variable).second)
            variable += "_" + std::to_string(position + 1);
        const DraftTerm& term = fixed.try_emplace(position, DraftTerm{variable}).first->second;
        if (!term.constant && std::ranges::count(question.head, term.variable) == 0)
            question.head.push_back(term.variable);
    }
    question.body.atoms.push_back({relation, std::move(fixed)});
    return question;
}

DraftDependency Draft::inclusion(RelationId from, const Positions& columns, RelationId to,
                                 const Positions& targets) const {
    DraftAtom premise{from}, conclusion{to};
    for (std::size_t slot = 0; slot < columns.size(); ++slot) {
        const DraftTerm shared{columns.size() == 1 ? "x" : "x" + std::to_string(slot + 1)};
        conclusion.terms[targets[slot]] = premise.terms.try_emplace(columns[slot], shared).first->second;
    }
    return {relations[from].name + "_in_" + relations[to].name, {{premise}}, {{conclusion}}};
}

Literal placeholder(const DraftType& type) {
    if (!type.values.empty())
        return type.values.front();
    return type.notation == Notation::integer ? Literal(std::int64_t{1}) : Literal(std::string("example"));
}

} // namespace accltl::importer
