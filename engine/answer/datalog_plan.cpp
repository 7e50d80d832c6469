// The plan of Section 1: make every grounded access, and evaluate the query on what comes back. Two cuts keep the
// same answers. An atom whose inputs the query itself supplies is *looked up* with just those values. Only the other
// atoms are *crawled* for, and only by the methods on their relations and the methods that can feed those.

#include "answer/datalog_plan.h"

#include "answer/clingo.h"
#include "answer/reachability.h"
#include "support/picking.h"

#include <algorithm>
#include <map>
#include <set>

namespace accltl {
namespace {

using Texts = std::vector<std::string>;

/// Such as seen("Pay",Id,_): the user's name is an argument, so it needs no other spelling.
std::string namedAtom(const std::string& predicate, const std::string& name, Texts arguments) {
    arguments.insert(arguments.begin(), clingo::term(name));
    return clingo::atom(predicate, arguments);
}

template <class Named>
Texts namesOf(const std::vector<Named>& items, Texts names = {}) {
    for (const Named& item : items)
        names.push_back(item.name);
    return names;
}

class PlanWriter {
public:
    PlanWriter(const Schema& schema, const Query& query)
        : schema_(schema), query_(query), reach_(reachability(schema, constantsOf(query.body))),
          methodsOn_(schema.relations.size()), asked_(schema.relations.size()), used_(schema.methods.size()),
          needed_(schema.types.size()) {
        for (const MethodId method : reach_.order)
            methodsOn_[schema.methods[method].relation].push_back(method);
    }

    std::string write() && {
        for (const Conjunction& alternative : query_.body.alternatives)
            if (canMatch(reach_, alternative))
                addAlternative(alternative);
        addCrawl();
        const std::string answer = "answer/" + std::to_string(query_.head.size()) + ".\n";
        return "% The maximal answers of " + query_.name + ". Run it as: clingo plan.lp rows.lp\n" +
               section("Give the hidden rows as facts of these forms.", rowForms()) +
               section("Known at the start.", givenFacts()) + section("The accesses that can matter.", accesses_) +
               section("What they return.", responses()) + section("What they make known.", learning_) +
               section("The query.", answers_ + "#defined " + answer + "#show " + answer);
    }

private:
    static std::string section(const std::string& title, const std::string& rules) {
        return rules.empty() ? "" : "\n% " + title + "\n" + rules;
    }

    Texts columnsOf(RelationId relation) const {
        return clingo::variables(namesOf(schema_.relations[relation].columns));
    }
    std::string constant(ConstantId id) const { return clingo::term(schema_.constants[id].literal); }

    std::string known(TypeId type, const std::string& value) {
        needed_[type] = true;
        return namedAtom("known", schema_.types[type].name, {value});
    }

    std::string access(MethodId method, const Texts& columns) const {
        return namedAtom("access", schema_.methods[method].name, itemsAt(columns, schema_.methods[method].inputs));
    }

    void addAccess(MethodId method, const Texts& columns, const Texts& conditions) {
        used_[method] = true;
        const std::string rule = clingo::rule(access(method, columns), conditions);
        if (written_.insert(rule).second)
            accesses_ += rule;
    }

    /// The variables of the alternative at hand follow those of the head.
    std::string spelt(Term term) const {
        return term.isConstant() ? constant(ConstantId(term.index))
                                 : variables_[term.index + (term.isVariable() ? query_.head.size() : 0)];
    }

    Texts rowOf(const Atom& atom) const {
        Texts row(schema_.relations[atom.relation()].columns.size(), "_");
        for (const Argument& argument : atom.arguments)
            row[argument.position] = spelt(argument.term);
        return row;
    }

    std::string seen(const Atom& atom) const {
        return namedAtom("seen", schema_.relations[atom.relation()].name, rowOf(atom));
    }

    /// Adds the access that finds every row for the atom, if the atoms found so far supply some method's inputs.
    bool lookUp(const Atom& atom, const std::map<Term, const Atom*>& suppliers) {
        const auto supplied = [&](std::uint32_t position) {
            const std::optional<Term> term = atom.termAt(position);
            return term && (term->isConstant() || suppliers.contains(*term));
        };
        const auto fillable = [&](std::uint32_t position) {
            return supplied(position) || schema_.finite(schema_.typeOf({atom.relation(), position}));
        };
        // Of the methods that will do, the one with the most inputs supplied returns the least.
        std::optional<std::pair<std::ptrdiff_t, MethodId>> best;
        for (const MethodId method : methodsOn_[atom.relation()]) {
            const std::vector<std::uint32_t>& inputs = schema_.methods[method].inputs;
            const std::ptrdiff_t count = std::ranges::count_if(inputs, supplied);
            if (std::ranges::all_of(inputs, fillable) && (!best || count > best->first))
                best = {count, method};
        }
        if (!best)
            return false;

        Texts row = rowOf(atom);
        std::set<std::string> conditions;
        for (const std::uint32_t input : schema_.methods[best->second].inputs) {
            if (!supplied(input)) {
                row[input] = "Any'" + std::to_string(input + 1);
                conditions.insert(known(schema_.typeOf({atom.relation(), input}), row[input]));
            } else if (const Term term = *atom.termAt(input); !term.isConstant()) {
                conditions.insert(seen(*suppliers.at(term)));
            }
        }
        addAccess(best->second, row, {conditions.begin(), conditions.end()});
        return true;
    }

    void addAlternative(const Conjunction& alternative) {
        variables_ = clingo::variables(namesOf(alternative.variables, namesOf(query_.head)));
        std::vector<const Atom*> left;
        Texts body;
        for (const Atom& atom : alternative.atoms) {
            asked_[atom.relation()] = true;
            left.push_back(&atom);
            body.push_back(seen(atom));
        }
        for (std::map<Term, const Atom*> suppliers; !left.empty();) {
            auto next = std::ranges::find_if(left, [&](const Atom* atom) { return lookUp(*atom, suppliers); });
            if (next == left.end()) {
                next = left.begin();
                crawled_.push_back(**next);
            }
            for (const Argument& argument : (*next)->arguments)
                suppliers.try_emplace(argument.term, *next);
            left.erase(next);
        }

        Texts head(variables_.begin(), variables_.begin() + std::ssize(query_.head));
        for (const Comparison& equality : alternative.equalities)
            head[equality.left.index] = spelt(equality.right);
        for (const Comparison& inequality : alternative.inequalities)
            body.push_back(spelt(inequality.left) + " != " + spelt(inequality.right));
        answers_ += clingo::rule(clingo::atom("answer", head), body);
    }

    void addCrawl() {
        const Table<MethodId, bool> crawl = methodsLeadingTo(schema_, reach_, crawled_);
        std::set<RelationId> sources;
        for (const MethodId method : reach_.order) {
            if (!crawl[method])
                continue;
            const RelationId relation = schema_.methods[method].relation;
            const Texts columns = columnsOf(relation);
            Texts conditions;
            for (const std::uint32_t input : schema_.methods[method].inputs)
                conditions.push_back(known(schema_.typeOf({relation, input}), columns[input]));
            addAccess(method, columns, conditions);
            sources.insert(relation);
        }
        for (const RelationId relation : sources) {
            const Texts columns = columnsOf(relation);
            for (std::uint32_t position = 0; position < columns.size(); ++position) {
                const TypeId type = schema_.typeOf({relation, position});
                if (!needed_[type] || schema_.finite(type))
                    continue;
                Texts row(columns.size(), "_");
                row[position] = columns[position];
                learning_ += clingo::rule(known(type, columns[position]),
                                          {namedAtom("seen", schema_.relations[relation].name, row)});
            }
        }
    }

    std::string rowForms() const {
        std::set<RelationId> relations;
        for (const MethodId method : schema_.methods.ids())
            if (used_[method])
                relations.insert(schema_.methods[method].relation);
        std::string text;
        std::set<std::size_t> widths;
        for (const RelationId relation : relations) {
            text += "%   " + clingo::rule(namedAtom("row", schema_.relations[relation].name, columnsOf(relation)));
            widths.insert(schema_.relations[relation].columns.size() + 1);
        }
        for (const std::size_t width : widths)
            text += "#defined row/" + std::to_string(width) + ".\n";
        return text;
    }

    std::string givenFacts() {
        std::vector<ConstantId> values = schema_.knownWith(constantsOf(query_.body));
        std::erase_if(values, [&](ConstantId value) { return schema_.finite(schema_.constants[value].type); });
        for (const Type& type : schema_.types)
            values.insert(values.end(), type.values.begin(), type.values.end());
        std::string text;
        for (const ConstantId value : values)
            if (const TypeId type = schema_.constants[value].type; needed_[type])
                text += clingo::rule(known(type, constant(value)));
        for (const Fact& fact : schema_.facts) {
            if (!asked_[fact.relation])
                continue;
            Texts row;
            for (const ConstantId value : fact.row)
                row.push_back(constant(value));
            text += clingo::rule(namedAtom("seen", schema_.relations[fact.relation].name, row));
        }
        return text;
    }

    std::string responses() const {
        std::string text;
        for (const MethodId method : reach_.order) {
            if (!used_[method])
                continue;
            const RelationId relation = schema_.methods[method].relation;
            const std::string& name = schema_.relations[relation].name;
            const Texts columns = columnsOf(relation);
            text += clingo::rule(namedAtom("seen", name, columns),
                                 {access(method, columns), namedAtom("row", name, columns)});
        }
        return text;
    }

    const Schema& schema_;
    const Query& query_;
    Reachability reach_;
    Table<RelationId, std::vector<MethodId>> methodsOn_;
    std::vector<Atom> crawled_;
    Table<RelationId, bool> asked_;
    Table<MethodId, bool> used_;
    /// The types whose known values some access reads.
    Table<TypeId, bool> needed_;
    Texts variables_;
    std::set<std::string> written_;
    std::string accesses_;
    std::string learning_;
    std::string answers_;
};

} // namespace

std::string datalogPlan(const Specification& specification, const Query& query) {
    return PlanWriter(*specification.schema, query).write();
}

} // namespace accltl
