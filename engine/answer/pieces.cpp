// A match of the query in a tree-shaped chase falls into pieces. A variable that is sent to a value which a subtree
// keeps to itself has all its atoms matched in that subtree. So a piece grows from one atom until only shared values
// are left at its boundary, and nothing else about the subtree can matter to the query.

#include "answer/pieces.h"

#include <algorithm>

namespace accltl::answering {
namespace {

class PieceJoiner {
public:
    PieceJoiner(const Chase& node, Number target)
        : node_(node), index_(target), target_(node.theory().targets[target]), lease_(node.budget()),
          atomsWith_(target_.variables.size()), covering_(target_.atoms.size()) {
        for (Number atom = 0; atom < target_.atoms.size(); ++atom)
            for (const Cell& cell : target_.atoms[atom].cells)
                if (cell.isVariable)
                    atomsWith_[cell.number].push_back(atom);
    }

    /// Gathers the node's own matches of single atoms, and the pieces from below.
    void gather(const Claims& below) {
        // The first atom is the answer, which every node holds.
        Tuple assignment = empty().values;
        if (!node_.facts().forEachMatch({target_.atoms.data(), 1}, assignment, budget(), [](auto) { return true; }))
            return;
        for (Number atom = 1; atom < target_.atoms.size(); ++atom)
            node_.facts().forEachMatch({&target_.atoms[atom], 1}, assignment, budget(), [&](auto) {
                offer(trimmed({Claim::Kind::piece, index_, assignment, {atom}}));
                return false;
            });
        for (const Claim& piece : below)
            if (piece.subject == index_)
                offer(piece);
        answerFits_ = true;
    }

    bool matchesWhole() const {
        const auto everyAtom = [](const Claim&, Number) { return true; };
        return answerFits_ && grow(empty(), everyAtom, [](const Claim&) { return true; });
    }

    void addOutwardPieces(Number firstOwn, Claims& outward) {
        const auto touchesOwnValue = [&](const Claim& piece, Number atom) {
            return std::ranges::any_of(target_.atoms[atom].cells, [&](const Cell& cell) {
                return valueOf(cell, piece.values) != Database::unbound && valueOf(cell, piece.values) >= firstOwn;
            });
        };
        for (const Claim& seed : pieces_)
            grow(seed, touchesOwnValue, [&](const Claim& piece) {
                if (outward.insert(piece).second)
                    charge();
                return false;
            });
    }

private:
    Budget& budget() const { return node_.budget(); }
    Claim empty() const { return {Claim::Kind::piece, index_, Tuple(target_.variables.size(), Database::unbound)}; }
    void charge() { lease_.grow(2 * sizeof(Claim) + sizeof(Number) * target_.variables.size()); }
    static bool covers(const Claim& piece, Number atom) { return std::ranges::binary_search(piece.atoms, atom); }

    void offer(const Claim& piece) {
        const auto [stored, added] = pieces_.insert(piece);
        if (!added)
            return;
        charge();
        for (const Number atom : piece.atoms)
            covering_[atom].push_back(&*stored);
    }

    /// The piece with values only for the variables at its boundary.
    Claim trimmed(Claim piece) const {
        const auto inside = [&](Number atom) { return covers(piece, atom); };
        for (Number variable = 0; variable < piece.values.size(); ++variable)
            if (std::ranges::all_of(atomsWith_[variable], inside) || std::ranges::none_of(atomsWith_[variable], inside))
                piece.values[variable] = Database::unbound;
        return piece;
    }

    bool fit(const Claim& first, const Claim& second) const {
        budget().poll(1 + first.values.size() / 64);
        const auto agree = [](Number a, Number b) { return a == b || std::max(a, b) == Database::unbound; };
        return std::ranges::equal(first.values, second.values, agree) &&
               std::ranges::none_of(second.atoms, [&](Number atom) { return covers(first, atom); });
    }

    Claim joined(Claim first, const Claim& second) const {
        std::ranges::transform(first.values, second.values, first.values.begin(), std::ranges::min);
        first.atoms.insert(first.atoms.end(), second.atoms.begin(), second.atoms.end());
        std::ranges::sort(first.atoms);
        return trimmed(std::move(first));
    }

    /// The pieces that can cover the needed atom that has the fewest; nothing if no atom is needed.
    template <class Needed>
    std::optional<std::vector<const Claim*>> extensions(const Claim& piece, Needed needed) const {
        std::optional<std::vector<const Claim*>> fewest;
        for (Number atom = 1; atom < target_.atoms.size() && !(fewest && fewest->size() <= 1); ++atom) {
            if (covers(piece, atom) || !needed(piece, atom))
                continue;
            std::vector<const Claim*> fitting;
            std::ranges::copy_if(covering_[atom], std::back_inserter(fitting),
                                 [&](const Claim* other) { return fit(piece, *other); });
            if (!fewest || fitting.size() < fewest->size())
                fewest = std::move(fitting);
        }
        return fewest;
    }

    /// Visits each way to grow the seed until it needs no more atoms, and returns true if the visitor does.
    template <class Needed, class Visitor>
    bool grow(const Claim& seed, Needed needed, Visitor visit) const {
        Lease lease(budget());
        Claims met;
        std::vector<const Claim*> pending{&seed};
        while (!pending.empty()) {
            const Claim& piece = *pending.back();
            pending.pop_back();
            const std::optional<std::vector<const Claim*>> others = extensions(piece, needed);
            if (!others && visit(piece))
                return true;
            for (const Claim* other : others.value_or(std::vector<const Claim*>()))
                if (const auto larger = met.insert(joined(piece, *other)); larger.second) {
                    lease.grow(2 * sizeof(Claim) + sizeof(Number) * (piece.values.size() + piece.atoms.size()));
                    pending.push_back(&*larger.first);
                }
        }
        return false;
    }

    const Chase& node_;
    Number index_;
    const Target& target_;
    Lease lease_;
    bool answerFits_ = false;
    std::vector<std::vector<Number>> atomsWith_;
    Claims pieces_;
    /// For each atom, the pieces that have it.
    std::vector<std::vector<const Claim*>> covering_;
};

} // namespace

std::optional<Claims> joinPieces(const Chase& node, const Claims& below, std::optional<Number> firstOwn) {
    Claims outward;
    for (Number target = 0; target < node.theory().targets.size(); ++target) {
        PieceJoiner joiner(node, target);
        joiner.gather(below);
        if (joiner.matchesWhole())
            return std::nullopt;
        if (firstOwn)
            joiner.addOutwardPieces(*firstOwn, outward);
    }
    return outward;
}

} // namespace accltl::answering
