#pragma once

#include "datalog/program.h"

#include <algorithm>

namespace accltl::datalog {

/// Equalities among constants, globals and variables, which can be taken back.
class Unifier {
public:
    explicit Unifier(std::size_t globalCount) {
        for (std::size_t global = 0; global < globalCount; ++global)
            globals_.push_back(Symbol::global(global));
    }

    void reserveVariables(std::size_t count) {
        while (variables_.size() < count)
            variables_.push_back(Symbol::variable(variables_.size()));
    }

    /// The least symbol that equals this one.
    Symbol find(Symbol symbol) const {
        while (!symbol.isConstant()) {
            const Symbol parent = (symbol.isGlobal() ? globals_ : variables_)[symbol.index()];
            if (parent == symbol)
                break;
            symbol = parent;
        }
        return symbol;
    }

    /// False if that would make two constants equal.
    bool unite(Symbol first, Symbol second) {
        const auto [least, other] = std::minmax({find(first), find(second)});
        if (least == other || other.isConstant())
            return least == other;
        parentOf(other) = least;
        replaced_.push_back(other);
        return true;
    }

    bool uniteAll(const std::vector<Equality>& equalities) {
        return std::ranges::all_of(equalities, [&](const Equality& pair) { return unite(pair.left, pair.right); });
    }

    /// Makes `tuple` an instance of `head`, whose own variables are numbered in order of appearance.
    /// `names` gets the symbol of the tuple that each of them stands for.
    bool instantiate(const Tuple& head, const Tuple& tuple, Tuple& names) {
        names.clear();
        for (std::size_t i = 0; i < head.size(); ++i) {
            if (head[i] == Symbol::variable(names.size()))
                names.push_back(tuple[i]);
            else if (!unite(head[i].isVariable() ? names[head[i].index()] : head[i], tuple[i]))
                return false;
        }
        return true;
    }

    /// The symbols that others have come to stand for, in the order in which they did.
    const Tuple& replaced() const { return replaced_; }

    /// Goes back to when `replaced()` had this size.
    void undo(std::size_t size = 0) {
        for (; replaced_.size() > size; replaced_.pop_back())
            parentOf(replaced_.back()) = replaced_.back();
    }

private:
    Symbol& parentOf(Symbol symbol) { return (symbol.isGlobal() ? globals_ : variables_)[symbol.index()]; }

    Tuple globals_;
    Tuple variables_;
    Tuple replaced_;
};

} // namespace accltl::datalog
