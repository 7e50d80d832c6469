#pragma once

#include "answer/reachability.h"
#include "model/inventor.h"
#include "model/problem.h"

#include <functional>
#include <map>
#include <random>

namespace accltl {

/// An output column of one method has the type of another's input.
struct Feed {
    MethodId source;
    /// A position in the source's relation.
    std::uint32_t column = 0;
    MethodId target;
    /// A slot of the target's binding.
    std::uint32_t slot = 0;
};

/// Makes choices that are the same on every machine.
class Dice {
public:
    std::size_t below(std::size_t bound) { return random_() % bound; }
    template <class Item>
    const Item& among(const std::vector<Item>& items) {
        return items[below(items.size())];
    }

private:
    std::minstd_rand random_;
};

/// A path that is built access by access, each returning one new row. It keeps to the keys and the exact methods where
/// that is easy, but only a replay can tell whether it is sound.
class Sketch {
public:
    /// What all the sketches of one problem share.
    struct Setting {
        const Problem& problem;
        const Reachability& reach;
        const Table<TypeId, std::vector<Output>>& outputs;
        Inventor inventor;
        Dice dice;
    };

    /// With no detours, each input is learnt in the plainest way; with more, by more random ones.
    Sketch(Setting& setting, int detours);

    /// Learns a value of the type, if it can.
    std::optional<Value> learn(TypeId type) { return learn(type, detours_); }
    /// Adds an access whose row fits the atom, if one is given, after the accesses that supply its inputs.
    bool prepare(MethodId method, const Atom* atom) { return prepare(method, atom, detours_); }
    /// The same for the access in question, whose row must be new at that step.
    bool begin(MethodId method, const Atom* atom);
    /// Adds an access with inputs that are known by now. A link takes one of them from the row before.
    bool follow(MethodId method, const Atom* atom, const Feed* link = nullptr);

    Path finish() &&;

private:
    using Supply = std::function<std::optional<Value>(TypeId)>;

    std::optional<Value> learn(TypeId type, int detours);
    std::optional<Value> recall(TypeId type);
    bool prepare(MethodId method, const Atom* atom, int detours);
    std::optional<Step> stepOf(MethodId method, const Atom* atom, const Feed* link, const Supply& supply);
    bool breaksAKey(RelationId relation, const Row& row) const;
    /// Adds the step, or with `mayBackdate` gives its row to an earlier exact access that owes it.
    bool add(std::optional<Step> step, bool mayBackdate);

    Setting& setting_;
    const Schema& schema_;
    int detours_;
    std::map<TypeId, std::vector<Value>> known_;
    std::map<Term, Value> assignment_;
    std::map<RelationId, std::vector<std::size_t>> stepsOn_;
    Path path_;
};

} // namespace accltl
