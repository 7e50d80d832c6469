// Transitivity of equality would take a cubic number of clauses, and few are ever needed. So the equalities that a
// trace needs are joined here, and where they contradict an inequality, the chain between its two sides is cut into
// triangles for the solver to learn.

#include "grounding/valuation.h"

#include <algorithm>

namespace accltl::grounding {

Valuation::Valuation(const Schema& schema, Symbols& symbols, const ltlf::Trace& trace, Budget& budget)
    : schema_(schema), symbols_(symbols), trace_(trace), budget_(budget), lease_(budget) {
    std::vector<std::pair<std::size_t, std::size_t>> unequal;
    for (std::size_t step = 0; step < trace.size(); ++step) {
        budget.poll(1 + trace[step].size() / 16);
        for (const Wire leaf : trace[step]) {
            const std::optional<Symbols::Pair> pair = symbols.comparedBy(leaf);
            if (!pair || !(step + 1 == trace.size() || symbols.isSlot(pair->first) || symbols.isSlot(pair->second)))
                continue;
            const std::size_t one = nodeOf(pair->first, step);
            const std::size_t other = nodeOf(pair->second, step);
            if (leaf.negated()) {
                unequal.emplace_back(one, other);
            } else {
                nodes_[one].equals.push_back(other);
                nodes_[other].equals.push_back(one);
            }
        }
    }
    // A tree with a constant grows from it.
    for (const bool constant : {true, false})
        for (std::size_t node = 0; node < nodes_.size(); ++node)
            if (!nodes_[node].parent && (nodes_[node].value < schema.constants.size()) == constant)
                growTree(node);
    for (const auto& [one, other] : unequal)
        if (nodes_[one].value == nodes_[other].value)
            teach(one, other);
}

Element Valuation::valueOf(SymbolId symbol, std::size_t step) {
    const Symbol& described = symbols_[symbol];
    if (described.kind == Symbol::Kind::constant)
        return symbol.index;
    if (!schema_.finite(described.type))
        return nodes_[nodeOf(symbol, step)].value;
    const Letter& letter = symbols_.isSlot(symbol) ? trace_[step] : trace_.back();
    return schema_.types[described.type].values[described.choice ? described.choice->read(letter) : 0].index;
}

Row Valuation::rowOf(const std::vector<SymbolId>& symbols, std::size_t step) {
    budget_.poll(1 + symbols.size() / 8);
    lease_.grow(symbols.size() * sizeof(Value));
    Row row;
    row.reserve(symbols.size());
    for (const SymbolId symbol : symbols) {
        const Element element = valueOf(symbol, step);
        if (element < schema_.constants.size()) {
            row.push_back(schema_.constants[ConstantId(element)]);
            continue;
        }
        if (!inventor_)
            inventor_.emplace(schema_);
        if (!invented_.contains(element))
            invented_[element] = inventor_->invent(symbols_[symbol].type);
        row.push_back(invented_[element]);
    }
    return row;
}

std::size_t Valuation::nodeOf(SymbolId symbol, std::size_t step) {
    const std::uint64_t key = (symbols_.isSlot(symbol) ? std::uint64_t{step} << 32U : 0) | symbol.index;
    const auto [entry, added] = places_.try_emplace(key, nodes_.size());
    if (added) {
        lease_.grow(4 * sizeof(Node));
        const bool constant = symbols_[symbol].kind == Symbol::Kind::constant;
        const auto invented = static_cast<Element>(schema_.constants.size() + nodes_.size());
        nodes_.push_back({.symbol = symbol, .value = constant ? symbol.index : invented});
    }
    return entry->second;
}

void Valuation::growTree(std::size_t root) {
    nodes_[root].parent = root;
    std::vector<std::size_t> tree{root};
    for (std::size_t next = 0; next < tree.size(); ++next)
        for (const std::size_t node : nodes_[tree[next]].equals) {
            if (nodes_[node].parent)
                continue;
            nodes_[node].parent = tree[next];
            if (nodes_[node].value < schema_.constants.size())
                teach(root, node);
            nodes_[node].value = nodes_[root].value;
            tree.push_back(node);
        }
}

/// Teaches the solver that these two nodes of one tree are equal.
void Valuation::teach(std::size_t one, std::size_t other) {
    consistent_ = false;
    const auto wayUp = [&](std::size_t node) {
        std::vector<std::size_t> way{node};
        while (nodes_[way.back()].parent != way.back())
            way.push_back(*nodes_[way.back()].parent);
        return way;
    };
    std::vector<std::size_t> chain = wayUp(one);
    std::vector<std::size_t> down = wayUp(other);
    for (down.pop_back(); chain.size() > 1 && !down.empty() && chain[chain.size() - 2] == down.back(); down.pop_back())
        chain.pop_back();
    chain.insert(chain.end(), down.rbegin(), down.rend());
    budget_.poll(chain.size());

    // A formula cannot compare the slots of two steps, so the slots inside the chain are bridged first.
    std::vector<SymbolId> bridged{nodes_[one].symbol};
    for (std::size_t i = 1; i < chain.size(); ++i) {
        const SymbolId symbol = nodes_[chain[i]].symbol;
        if (i + 1 < chain.size() && symbols_.isSlot(symbol))
            symbols_.requireTransitivity(bridged.back(), symbol, nodes_[chain[i + 1]].symbol);
        else
            bridged.push_back(symbol);
    }
    for (std::size_t i = 1; i + 1 < bridged.size(); ++i)
        symbols_.requireTransitivity(bridged.front(), bridged[i], bridged[i + 1]);
}

} // namespace accltl::grounding
