// No index lists a whole table, so asking for all its rows would always get a no. Applications start from one row
// instead, and follow foreign keys in both directions. Towards the parent there is always a key; towards the children
// there is an index only if someone thought of it, and that is what these questions find out.

#include "import/sql/questions.h"

#include "import/common/words.h"

#include <deque>

namespace accltl::importer::sql {
namespace {

constexpr std::size_t mostJoins = 2;

/// How a table is reached from the nearest entry point.
struct Route {
    std::size_t joins = 0;
    /// The last join; none for an entry point.
    const Reference* reference = nullptr;
};

class Questioner {
public:
    Questioner(const Database& database, Draft& draft, Context& context)
        : database_(database), draft_(draft), context_(context), neighbours_(database.tables.size()),
          routes_(database.tables.size()) {
        for (const Reference& reference : database.references) {
            neighbours_[reference.from].push_back(&reference);
            neighbours_[reference.to].push_back(&reference);
        }
    }

    void ask() {
        for (const RelationId table : mostReferencedFirst())
            if (!routes_[table] && !database_.tables[table].indexes.empty())
                enterAt(table);
        for (const RelationId table : database_.tables.ids()) {
            context_.poll(draft_.relations[table].columns.size());
            draft_.questions.push_back(routes_[table] ? askAlongRoute(table) : draft_.askForRows(table));
        }
    }

private:
    std::vector<RelationId> mostReferencedFirst() const {
        Table<RelationId, std::size_t> mentions(database_.tables.size());
        for (const Reference& reference : database_.references)
            mentions[reference.to] += reference.from == reference.to ? 0 : 1;
        std::vector<RelationId> tables;
        for (const RelationId table : database_.tables.ids())
            tables.push_back(table);
        std::ranges::stable_sort(tables, std::greater(), [&](RelationId table) { return mentions[table]; });
        return tables;
    }

    const Positions& entryColumns(RelationId table) const { return database_.tables[table].indexes.front().columns; }

    void enterAt(RelationId entry) {
        for (const std::size_t position : entryColumns(entry)) {
            const TypeId type = draft_.relations[entry].columns[position].type;
            if (draft_.types[type].values.empty() && known_.insert(type).second)
                draft_.known.push_back(
                    {{type, placeholder(draft_.types[type])},
                     {Message::tr("Guess: an application starts from a row of %1.", draft_.relations[entry].name)}});
        }
        routes_[entry] = Route{};
        for (std::deque<RelationId> queue{entry}; !queue.empty(); queue.pop_front()) {
            const std::size_t joins = routes_[queue.front()]->joins + 1;
            for (const Reference* reference : neighbours_[queue.front()]) {
                context_.poll();
                const RelationId next = reference->from == queue.front() ? reference->to : reference->from;
                if (joins <= mostJoins && (!routes_[next] || joins < routes_[next]->joins)) {
                    routes_[next] = Route{joins, reference};
                    queue.push_back(next);
                }
            }
        }
    }

    /// The tables from the entry point up to this one.
    std::vector<RelationId> routeTo(RelationId table) const {
        std::vector<RelationId> tables{table};
        while (const Reference* reference = routes_[tables.front()]->reference)
            tables.insert(tables.begin(), reference->from == tables.front() ? reference->to : reference->from);
        return tables;
    }

    DraftQuestion askAlongRoute(RelationId table) const {
        const std::vector<RelationId> route = routeTo(table);
        const DraftRelation& entry = draft_.relations[route.front()];
        std::vector<DraftAtom> atoms{{route.front()}};
        for (const std::size_t position : entryColumns(route.front()))
            atoms[0].terms[position] = {{}, placeholder(draft_.types[entry.columns[position].type])};
        std::set<std::string> variables;
        for (std::size_t step = 1; step < route.size(); ++step)
            atoms.push_back(join(atoms.back(), route[step], variables));

        DraftQuestion question = draft_.askForRows(table, atoms.back().terms, variables);
        question.body.atoms.insert(question.body.atoms.begin(), atoms.begin(), atoms.end() - 1);
        const std::string& name = draft_.relations[table].name;
        question.query = pascalCase(route.size() == 1 ? Words{"one"} + singular(wordsOf(name))
                                                      : wordsOf(name) + Words{"of"} + singular(wordsOf(entry.name)));
        if (route.size() == 1)
            question.notes = {Message::tr("The known row of %1.", name)};
        else if (route.size() == 2)
            question.notes = {Message::tr("The rows of %1 for the known row of %2.", name, entry.name)};
        else
            question.notes = {Message::tr("The rows of %1 for the known row of %2, by way of %3.", name, entry.name,
                                          draft_.relations[route[1]].name)};
        return question;
    }

    /// The atom for the next table of a route, which shares the columns of its reference with the one before.
    DraftAtom join(DraftAtom& before, RelationId table, std::set<std::string>& variables) const {
        const Reference& reference = *routes_[table]->reference;
        const Positions& near = reference.from == table ? reference.targets : reference.columns;
        const Positions& far = reference.from == table ? reference.columns : reference.targets;
        DraftAtom atom{table};
        for (std::size_t slot = 0; slot < near.size(); ++slot) {
            if (!before.terms.contains(near[slot])) {
                std::string variable = draft_.relations[reference.from].columns[reference.columns[slot]].name;
                while (!variables.insert(variable).second)
                    variable += '\'';
                before.terms[near[slot]] = {variable};
            }
            atom.terms[far[slot]] = before.terms[near[slot]];
        }
        return atom;
    }

    const Database& database_;
    Draft& draft_;
    Context& context_;
    Table<RelationId, std::vector<const Reference*>> neighbours_;
    Table<RelationId, std::optional<Route>> routes_;
    std::set<TypeId> known_;
};

} // namespace

void addQuestions(const Database& database, Draft& draft, Context& context) {
    Questioner(database, draft, context).ask();
}

} // namespace accltl::importer::sql
