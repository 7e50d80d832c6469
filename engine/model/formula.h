#pragma once

#include "model/sentence.h"
#include "support/hash_index.h"

#include <string>
#include <unordered_map>
#include <vector>

namespace accltl {

using FormulaId = Id<struct Formula>;
using SentenceId = Id<Sentence>;

enum class Operator : std::uint8_t {
    sentence,
    negation,
    conjunction, ///< of any number of operands; of none, it is `true`
    disjunction, ///< of any number of operands; of none, it is `false`
    implication,
    equivalence,
    next,
    weakNext,
    eventually,
    always,
    until,
    release,
    weakUntil,
    someNext,  ///< EX
    everyNext, ///< AX
};

struct Formula {
    Operator op = Operator::conjunction;
    std::vector<FormulaId> operands;
    /// Only for Operator::sentence.
    SentenceId sentence;
    bool operator==(const Formula&) const = default;
};

/// AccLTL formulas as they were written, with equal sub-formulas stored once. An operand has a smaller id than the
/// formula that uses it, so a loop over ids does the work of a recursion, at any depth.
class Formulas {
public:
    static constexpr FormulaId truth{0}, falsity{1};

    Formulas();

    FormulaId make(Operator op, std::vector<FormulaId> operands);
    /// Sentences at different places stay apart, so that a message can point at the right one.
    FormulaId make(Sentence sentence);
    FormulaId negation(FormulaId formula) { return make(Operator::negation, {formula}); }
    /// IsBind_M, with nothing said about the binding.
    FormulaId uses(MethodId method);

    /// Copies formulas from another store, with their names but without their places, so equal sentences merge.
    std::vector<FormulaId> adopt(const Formulas& source, const std::vector<FormulaId>& roots);

    const Formula& operator[](FormulaId id) const { return formulas_[id]; }
    const Sentence& sentence(FormulaId id) const { return sentences_[formulas_[id].sentence]; }
    std::size_t size() const { return formulas_.size(); }

    /// The roots and all their sub-formulas, operands first.
    std::vector<FormulaId> below(const std::vector<FormulaId>& roots) const;

    /// The name that a `formula` declaration gave it; the first one wins.
    void setName(FormulaId id, const std::string& name) { names_.try_emplace(id, name); }
    const std::string* name(FormulaId id) const;

private:
    Table<FormulaId, Formula> formulas_;
    Table<SentenceId, Sentence> sentences_;
    HashIndex byHash_;
    std::unordered_map<FormulaId, std::string> names_;
};

} // namespace accltl
