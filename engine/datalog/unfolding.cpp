#include "datalog/unfolding.h"

#include "datalog/unifier.h"

#include <map>

namespace accltl::datalog {
namespace {

class Unfolding {
public:
    Unfolding(const Program& program, const Derivation& derivation, Sharing sharing, Budget& budget)
        : program_(program), derivation_(derivation), sharing_(sharing), budget_(budget), lease_(budget),
          unifier_(program.globalSorts.size()), firstHeads_(derivation.nodes.size()) {}

    Instance run() {
        std::vector<Application> finished;
        for (std::vector<Application> open{apply(0, {})}; !open.empty();) {
            Application& current = open.back();
            const Derivation::Node& node = derivation_.nodes[current.node];
            if (current.childrenDone == node.children.size()) {
                finished.push_back(current);
                open.pop_back();
                continue;
            }
            const Tuple head = current.renamed(program_.rules[node.rule].body[current.childrenDone].tuple);
            const Number child = node.children[current.childrenDone++];
            if (!alreadyDerived(child, head))
                open.push_back(apply(child, head));
        }
        return instanceOf(finished);
    }

private:
    /// One use of a rule, with variables of its own.
    struct Application {
        Number node;
        Number firstVariable;
        std::size_t childrenDone = 0;

        Symbol renamed(Symbol symbol) const {
            return symbol.isVariable() ? Symbol::variable(firstVariable + symbol.index()) : symbol;
        }
        Tuple renamed(Tuple tuple) const {
            for (Symbol& symbol : tuple)
                symbol = renamed(symbol);
            return tuple;
        }
    };

    /// Settles all equalities among the rule's variables at once, so that sharing below cannot contradict any.
    Application apply(Number nodeNumber, const Tuple& head) {
        const Derivation::Node& node = derivation_.nodes[nodeNumber];
        const Rule& rule = program_.rules[node.rule];
        budget_.poll();
        lease_.grow(sizeof(Fact) * (4 + 2 * rule.facts.size()) + 16 * sizeof(Symbol) * rule.sorts.size());
        const Application application{nodeNumber, static_cast<Number>(sorts_.size())};
        sorts_.insert(sorts_.end(), rule.sorts.begin(), rule.sorts.end());
        unifier_.reserveVariables(sorts_.size());
        for (std::size_t i = 0; i < head.size(); ++i)
            unifier_.unite(head[i], application.renamed(rule.head.tuple[i]));
        for (const auto* equalities : {&rule.equalities, &node.choices})
            for (const Equality& pair : *equalities)
                unifier_.unite(application.renamed(pair.left), application.renamed(pair.right));
        Tuple names;
        for (std::size_t i = 0; i < node.children.size(); ++i) {
            const Derivation::Node& child = derivation_.nodes[node.children[i]];
            unifier_.instantiate(child.head, application.renamed(rule.body[i].tuple), names);
            unifier_.uniteAll(child.globals);
        }
        return application;
    }

    bool alreadyDerived(Number node, Tuple head) {
        const Tuple& first = firstHeads_[node];
        const auto merges = [&](Symbol own, Symbol earlier) {
            const Symbol least = unifier_.find(own);
            return least == unifier_.find(earlier) || (least.isVariable() && unifier_.unite(own, earlier));
        };
        if (first.empty())
            firstHeads_[node] = head;
        else if (sharing_ == Sharing::on && std::ranges::equal(head, first, merges))
            return true;
        for (Symbol& symbol : head)
            symbol = unifier_.find(symbol);
        return !derived_.emplace(node, std::move(head)).second;
    }

    Instance instanceOf(const std::vector<Application>& applications) {
        Instance instance;
        const auto valueOf = [&](Symbol symbol) {
            const Symbol least = unifier_.find(symbol);
            if (least.isConstant())
                return least;
            const Number sort = (least.isGlobal() ? program_.globalSorts : sorts_)[least.index()];
            const std::vector<Number>& domain = program_.domains[sort];
            const Symbol value =
                Symbol::constant(domain.empty() ? program_.constantCount + instance.freshSorts.size() : domain.front());
            if (domain.empty())
                instance.freshSorts.push_back(sort);
            unifier_.unite(least, value);
            return value;
        };
        for (const Application& application : applications)
            for (Fact fact : program_.rules[derivation_.nodes[application.node].rule].facts) {
                budget_.poll();
                for (Symbol& symbol : fact.tuple)
                    symbol = valueOf(application.renamed(symbol));
                instance.facts.push_back(std::move(fact));
            }
        for (std::size_t global = 0; global < program_.globalSorts.size(); ++global)
            instance.globals.push_back(valueOf(Symbol::global(global)));
        return instance;
    }

    const Program& program_;
    const Derivation& derivation_;
    Sharing sharing_;
    Budget& budget_;
    Lease lease_;
    Unifier unifier_;
    std::vector<Number> sorts_;
    /// For each node, the head of its first use.
    std::vector<Tuple> firstHeads_;
    std::set<std::pair<Number, Tuple>> derived_;
};

} // namespace

Instance unfold(const Program& program, const Derivation& derivation, Sharing sharing, Budget& budget) {
    return Unfolding(program, derivation, sharing, budget).run();
}

} // namespace accltl::datalog
