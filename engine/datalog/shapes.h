#pragma once

#include "datalog/program.h"
#include "support/budget.h"
#include "support/hash.h"

#include <deque>
#include <unordered_map>

namespace accltl::datalog {

/// Some of the atoms of one pattern.
struct Shape {
    /// A variable that the shape shares with the rest of its pattern, and the first atom of the rest that has it.
    struct Border {
        Number variable = 0;
        Number awaitedAtom = 0;
    };

    Number pattern = 0;
    /// Both in order.
    std::vector<Number> atoms;
    std::vector<Border> boundary;
};

/// The shapes met so far, each stored once.
class Shapes {
public:
    Shapes(const std::vector<Pattern>& patterns, Budget& budget) : patterns_(patterns), lease_(budget) {}

    Number ofAtom(Number pattern, Number atom) { return intern(pattern, {atom}); }
    /// Two shapes of one pattern together, or `none` if they have an atom in common.
    Number joined(Number first, Number second);
    const Shape& operator[](Number shape) const { return shapes_[shape]; }

private:
    Number intern(Number pattern, std::vector<Number> atoms);
    std::vector<Shape::Border> boundaryOf(const Pattern& pattern, const std::vector<Number>& atoms) const;

    const std::vector<Pattern>& patterns_;
    Lease lease_;
    std::deque<Shape> shapes_;
    std::unordered_map<std::vector<Number>, Number, SequenceHash> byAtoms_;
    std::unordered_map<std::uint64_t, Number> joins_;
};

} // namespace accltl::datalog
