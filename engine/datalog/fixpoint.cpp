// Proposition 4.11. The program escapes its patterns exactly when the goal has a proof tree in whose facts, read with
// no needless equality, no pattern is found. Trees are built from the leaves up, and each is known only by its Summary.
// Only finitely many summaries exist, and one that another subsumes is dropped, so the fixpoint is reached.
#include "datalog/fixpoint.h"

#include "datalog/combiner.h"
#include "datalog/shelf.h"

#include <queue>

namespace accltl::datalog {
namespace {

/// Sizes of trees can be doubly exponential; past this they are all alike.
constexpr std::uint64_t largestSize = std::uint64_t{1} << 60U;

/// The constants that an instance of `tuple` puts in the places of the variables in `wanted`, and those of its own.
Tuple constantsFor(Tuple wanted, const Tuple& tuple, const Tuple& instance) {
    for (Symbol& symbol : wanted)
        if (const auto place = std::ranges::find(tuple, symbol); symbol.isVariable() && place != tuple.end())
            symbol = instance[static_cast<std::size_t>(place - tuple.begin())];
    return wanted;
}

class Saturation {
public:
    Saturation(const Program& program, Pieces& pieces, Budget& budget)
        : program_(program), pieces_(pieces), budget_(budget), lease_(budget), combiner_(program, pieces, budget),
          waiting_(program.predicateCount), postponed_(program.predicateCount) {
        for (Number rule = 0; rule < program.rules.size(); ++rule)
            addPoints(rule);
        tables_.resize(program.predicateCount + points_.size());
    }

    Fixpoint run() {
        for (Number point = 0; point < points_.size(); ++point) {
            if (points_[point].literal != 0)
                continue;
            if (ruleAt(point).precondition == none)
                start(point);
            else
                postponed_[ruleAt(point).precondition].push_back(point);
        }
        while (!agenda_.empty()) {
            const Number item = std::get<Number>(agenda_.top());
            agenda_.pop();
            if (points_[items_[item].point].rule == 0 && endsRule(items_[item].point))
                return {derivationOf(item), combiner_.blockers()};
            if (admit(item))
                combineWithOthers(item);
        }
        return {std::nullopt, combiner_.blockers()};
    }

private:
    struct Item {
        Combiner::Outcome outcome;
        Number point;
        /// The item at the point before, and the one for the literal between the two.
        Number previous;
        Number child;
        std::uint64_t size;
    };
    using Priority = std::tuple<std::size_t, std::uint64_t, Number>;

    void addPoints(Number ruleNumber) {
        const Rule& rule = program_.rules[ruleNumber];
        std::vector<std::size_t> usedBefore(rule.sorts.size());
        const auto use = [&](const Tuple& tuple, std::size_t end) {
            for (const Symbol symbol : tuple)
                if (symbol.isVariable())
                    usedBefore[symbol.index()] = end;
        };
        for (std::size_t literal = 0; literal < rule.body.size(); ++literal)
            use(rule.body[literal].tuple, literal + 1);
        use(rule.head.tuple, rule.body.size());
        for (Number literal = 0; literal < rule.body.size(); ++literal) {
            Tuple visible;
            for (std::size_t variable = 0; variable < usedBefore.size(); ++variable)
                if (literal < usedBefore[variable])
                    visible.push_back(Symbol::variable(variable));
            budget_.poll();
            lease_.grow(sizeof(RulePoint) + visible.size() * sizeof(Symbol));
            waiting_[rule.body[literal].predicate].push_back(static_cast<Number>(points_.size()));
            points_.push_back({ruleNumber, literal, std::move(visible)});
        }
        points_.push_back({ruleNumber, static_cast<Number>(rule.body.size()), rule.head.tuple});
    }

    const Rule& ruleAt(Number point) const { return program_.rules[points_[point].rule]; }
    const Literal& literalAt(Number point) const { return ruleAt(point).body[points_[point].literal]; }
    bool endsRule(Number point) const { return points_[point].literal == ruleAt(point).body.size(); }
    const Summary& summaryOf(Number item) const { return items_[item].outcome.summary; }

    Shelf& tableAt(Number point) {
        return tables_[endsRule(point) ? ruleAt(point).head.predicate : program_.predicateCount + point];
    }

    bool subsumed(const Summary& summary, Number point) {
        tableAt(point).near(summary.head, rivals_);
        budget_.poll(1 + rivals_.size() / 16);
        return std::ranges::any_of(rivals_, [&](Number item) { return subsumes(summaryOf(item), summary, pieces_); });
    }

    void propose(std::vector<Combiner::Outcome> outcomes, Number point, Number previous, Number child) {
        const std::uint64_t size =
            previous == none ? ruleAt(point).weight : std::min(largestSize, items_[previous].size + items_[child].size);
        for (Combiner::Outcome& outcome : outcomes) {
            const Summary& summary = outcome.summary;
            if (subsumed(summary, point))
                continue;
            lease_.grow(2 * sizeof(Item) +
                        2 * sizeof(Number) * (summary.head.size() + summary.pieces.size() + summary.globals.size()));
            agenda_.emplace(specificity(summary), size, static_cast<Number>(items_.size()));
            items_.push_back({std::move(outcome), point, previous, child, size});
        }
    }

    /// The general summaries are taken up first, since they subsume the most.
    static std::size_t specificity(const Summary& summary) {
        std::size_t variables = 0;
        for (const Symbol symbol : summary.head)
            variables += symbol == Symbol::variable(variables) ? 1 : 0;
        return summary.pieces.size() + summary.globals.size() + summary.head.size() - variables;
    }

    bool admit(Number item) {
        if (subsumed(summaryOf(item), items_[item].point))
            return false;
        Shelf& table = tableAt(items_[item].point);
        for (const Number rival : rivals_)
            if (subsumes(summaryOf(item), summaryOf(rival), pieces_))
                table.remove(rival);
        table.add(item, summaryOf(item).head);
        return true;
    }

    void combineWithOthers(Number item) {
        const Number point = items_[item].point;
        const auto findPartners = [&](const Shelf& table, const Tuple& theirs, const Tuple& own) {
            table.near(table.indexed() ? constantsFor(theirs, own, summaryOf(item).head) : Tuple{}, partners_);
        };
        if (!endsRule(point)) {
            findPartners(tables_[literalAt(point).predicate], literalAt(point).tuple, points_[point].visible);
            for (const Number child : partners_)
                advance(item, child);
            return;
        }
        for (const Number first : std::exchange(postponed_[ruleAt(point).head.predicate], {}))
            start(first);
        for (const Number waiting : waiting_[ruleAt(point).head.predicate]) {
            findPartners(tableAt(waiting), points_[waiting].visible, literalAt(waiting).tuple);
            for (const Number soFar : partners_)
                advance(soFar, item);
        }
    }

    void start(Number point) { propose(combiner_.start(points_[point]), point, none, none); }

    void advance(Number soFar, Number child) {
        const Number point = items_[soFar].point;
        propose(combiner_.advance(points_[point], summaryOf(soFar), summaryOf(child), points_[point + 1]), point + 1,
                soFar, child);
    }

    Derivation derivationOf(Number goal) const {
        Derivation derivation{.size = items_[goal].size};
        std::vector<Number> order{goal};
        std::vector<Number> nodeOf(items_.size(), none);
        for (std::size_t next = 0; next < order.size(); ++next) {
            const Summary& summary = summaryOf(order[next]);
            Derivation::Node node{points_[items_[order[next]].point].rule, {}, summary.head, summary.globals};
            for (Number part = order[next]; part != none; part = items_[part].previous) {
                const Item& item = items_[part];
                node.choices.insert(node.choices.end(), item.outcome.choices.begin(), item.outcome.choices.end());
                if (item.child == none)
                    continue;
                if (nodeOf[item.child] == none) {
                    nodeOf[item.child] = static_cast<Number>(order.size());
                    order.push_back(item.child);
                }
                node.children.push_back(nodeOf[item.child]);
            }
            std::ranges::reverse(node.children);
            derivation.nodes.push_back(std::move(node));
        }
        return derivation;
    }

    const Program& program_;
    Pieces& pieces_;
    Budget& budget_;
    Lease lease_;
    Combiner combiner_;
    std::vector<RulePoint> points_;
    /// For each predicate, the points before its literals.
    std::vector<std::vector<Number>> waiting_;
    /// For each predicate, the first points of the rules that have it as their precondition.
    std::vector<std::vector<Number>> postponed_;
    std::deque<Item> items_;
    /// The items that nothing subsumes: for each predicate, then for each point inside a rule.
    std::vector<Shelf> tables_;
    /// Room for the items to compare one with, and for those to combine it with.
    std::vector<Number> rivals_;
    std::vector<Number> partners_;
    std::priority_queue<Priority, std::vector<Priority>, std::greater<>> agenda_;
};

} // namespace

Fixpoint deriveGoal(const Program& program, Pieces& pieces, Budget& budget) {
    return Saturation(program, pieces, budget).run();
}

} // namespace accltl::datalog
