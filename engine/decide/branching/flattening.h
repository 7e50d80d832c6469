#pragma once

#include "decide/branching/sketch.h"
#include "model/problem.h"

namespace accltl::branching {

/// A sketch as a problem about one path, which has a path exactly if the sketch can be filled in so that the formula
/// holds. Its only temporal operator is X, so it is decidable.
class Flattening {
public:
    Flattening(const Sketch& sketch, Budget& budget);

    const Problem& problem() const { return problem_; }
    /// The same problem, in which each name after the first `count` has the value of one of those, where it can.
    Problem reusing(std::size_t count) const;

    /// The problem's formula that says that an obligation is met.
    FormulaId met(NodeId node, FormulaId obligation) const { return met_[node].at(obligation); }
    /// The problem's formula that says that an alternative with the name is matched, so that its value is not
    /// arbitrary.
    FormulaId matched(std::size_t name) const { return matched_[name]; }

    /// Read a path of the problem.
    static const Row& valuesOfNames(const Path& path) { return path.front().binding; }
    Step stepOf(const Path& path, NodeId node) const;

private:
    struct Place {
        /// The step of the path for this node or, for a challenge, for its nearest free ancestor.
        std::size_t step = 0;
        /// The leaves below the node.
        std::size_t firstLeaf = 0;
        std::size_t leaves = 0;
    };

    void layOut();
    Schema widenedSchema();
    FormulaId addNames(Schema& schema);
    FormulaId frameOf(NodeId node);
    FormulaId matchOf(std::size_t name);
    void translate(NodeId node);
    FormulaId translate(NodeId node, FormulaId obligation);
    FormulaId translate(NodeId node, std::vector<Conjunction> alternatives);
    FormulaId at(std::size_t step, FormulaId formula);

    const Sketch& sketch_;
    Budget& budget_;
    Lease lease_;
    Table<NodeId, Place> places_;
    Problem problem_;
    Table<NodeId, std::unordered_map<FormulaId, FormulaId>> met_;
    std::vector<FormulaId> matched_;
};

} // namespace accltl::branching
