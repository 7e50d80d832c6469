#pragma once

#include "stages/rules.h"

namespace accltl {

/// What the rules for a skeleton are put together from. A predicate joins the program when a rule first requires it.
class RuleParts {
public:
    using Rule = datalog::Rule;
    using Tuple = datalog::Tuple;

    RuleParts(Rules& rules, const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Budget& budget);

    datalog::Number predicateFor(Derived derived);
    void require(Rule& rule, Derived derived, Tuple tuple = {});
    /// The phase or step makes this access.
    void requireAccess(Rule& rule, Tag tag, MethodId method, const Tuple& binding);
    /// The rule's first variables have to be those of the guard's positive query.
    void requirePositive(Rule& rule, Tag tag, const Guard& guard, MethodId method, const Tuple& binding);
    void chooseMethod(Rule& rule, Tag tag, MethodId method) const;
    /// What the restrictions ask of an access, and the trace that it leaves.
    void call(Rule& rule, Tag tag, GuardId guard, MethodId method, const Tuple& binding);
    void returnRow(Rule& rule, Tag tag, MethodId method, const Tuple& row,
                   const std::vector<std::uint32_t>& read) const;
    /// What is known before the pivot decides what it unlocks. Only the positions that are `read` can matter to that.
    void reveal(Rule& rule, Tag tag, RelationId relation, const Tuple& row,
                const std::vector<std::uint32_t>& read) const;

    bool allows(GuardId guard, MethodId method) const;
    bool mayUse(Tag tag, MethodId method) const;
    Tuple bindingOfStep(Tag tag, MethodId method) const;

    /// New variables of the rule, with the types of these columns.
    Tuple newColumns(Rule& rule, RelationId relation, const std::vector<std::uint32_t>& positions) const;
    Tuple newRow(Rule& rule, RelationId relation) const;
    Tuple newBinding(Rule& rule, MethodId method) const;

private:
    using Kind = Derived::Kind;
    struct DerivedHash {
        std::size_t operator()(const Derived& derived) const;
    };

    void declareSymbols();

    Rules& rules_;
    const Skeleton& skeleton_;
    const Guards& guards_;
    const Catalogue& catalogue_;
    const Schema& schema_;
    Budget& budget_;
    std::unordered_map<Derived, datalog::Number, DerivedHash> numbers_;
};

void leave(datalog::Rule& rule, Trace trace, Tag tag, datalog::Tuple tuple);

} // namespace accltl
