#include "model/formula.h"

#include <algorithm>

namespace accltl {

Formulas::Formulas() {
    make(Operator::conjunction, {});
    make(Operator::disjunction, {});
}

FormulaId Formulas::make(Operator op, std::vector<FormulaId> operands) {
    const std::size_t hash = mixHash(SequenceHash{}(operands), static_cast<std::size_t>(op));
    Formula formula{op, std::move(operands)};
    const auto isSame = [&](std::uint32_t index) { return formulas_[FormulaId(index)] == formula; };
    return FormulaId(byHash_.intern(hash, isSame, [&] { return formulas_.add(std::move(formula)).index; }));
}

FormulaId Formulas::make(Sentence sentence) {
    const Position place = sentence.place.begin;
    const std::size_t hash = mixHash(mixHash(SequenceHash{}(sentence.alternatives), place.line), place.column);
    const auto isSame = [&](std::uint32_t index) {
        return formulas_[FormulaId(index)].op == Operator::sentence && this->sentence(FormulaId(index)) == sentence;
    };
    const auto store = [&] {
        return formulas_.add({Operator::sentence, {}, sentences_.add(std::move(sentence))}).index;
    };
    return FormulaId(byHash_.intern(hash, isSame, store));
}

FormulaId Formulas::uses(MethodId method) {
    return make(Sentence{{Conjunction{.atoms = {{Atom::Kind::bind, method.index}}}}});
}

std::vector<FormulaId> Formulas::adopt(const Formulas& source, const std::vector<FormulaId>& roots) {
    Table<FormulaId, FormulaId> copies(source.size());
    const auto copiesOf = [&](std::vector<FormulaId> ids) {
        for (FormulaId& id : ids)
            id = copies[id];
        return ids;
    };
    for (const FormulaId id : source.below(roots)) {
        const Formula& formula = source[id];
        copies[id] = formula.op == Operator::sentence ? make(Sentence{source.sentence(id).alternatives})
                                                      : make(formula.op, copiesOf(formula.operands));
        if (const std::string* name = source.name(id))
            setName(copies[id], *name);
    }
    return copiesOf(roots);
}

std::vector<FormulaId> Formulas::below(const std::vector<FormulaId>& roots) const {
    Table<FormulaId, bool> seen(size());
    std::vector<FormulaId> found;
    for (std::vector<FormulaId> pending = roots; !pending.empty();) {
        const FormulaId id = pending.back();
        pending.pop_back();
        if (seen[id])
            continue;
        seen[id] = true;
        found.push_back(id);
        pending.insert(pending.end(), formulas_[id].operands.begin(), formulas_[id].operands.end());
    }
    std::ranges::sort(found);
    return found;
}

const std::string* Formulas::name(FormulaId id) const {
    const auto entry = names_.find(id);
    return entry == names_.end() ? nullptr : &entry->second;
}

} // namespace accltl
