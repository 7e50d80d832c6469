// Most accesses are relevant for a plain reason. Reveal all of an answer but one atom. Make the access, and let it
// return a row of new values. Feed one of them to the next method of a chain, and so on, until a method returns the
// missing row. Keys and exact methods spoil some ways of doing that, so the plainest are tried first, and then random
// ones. A guess counts only once it has been replayed.

#include "design/sketcher.h"

#include "design/prospects.h"
#include "design/sketch.h"
#include "replay/replay.h"

#include <algorithm>

namespace accltl {
namespace {

constexpr std::size_t mostGuesses = 400;
constexpr std::size_t mostDetours = 3;

bool mentions(const Atom& atom, std::optional<Term> term) {
    return term && std::ranges::find(atom.arguments, *term, &Argument::term) != atom.arguments.end();
}

} // namespace

class Sketcher::Search {
    /// The last access of a chain. Without a link, it is the access in question itself.
    struct ChainEnd {
        const Conjunction* alternative = nullptr;
        const Atom* atom = nullptr;
        std::optional<Feed> link;
    };

public:
    Search(const Sketcher& sketcher, const Problem& problem, const Reachability& reach, MethodId first, Budget& budget)
        : sketcher_(sketcher), schema_(sketcher.schema_), first_(first),
          budget_(budget), setting_{problem, reach, sketcher.outputs_, Inventor(schema_)},
          links_(schema_.methods.size()) {}

    std::optional<std::vector<MethodId>> run(const Query& query) {
        for (const Conjunction& alternative : query.body.alternatives)
            if (canMatch(setting_.reach, alternative))
                for (const Atom& atom : alternative.atoms)
                    atoms_.push_back({&alternative, &atom});
        findEnds();
        for (std::size_t guess = 0; guess < mostGuesses && !ends_.empty(); ++guess) {
            // The ends are in order of distance, and the nearest are favoured.
            const ChainEnd& end = ends_[setting_.dice.below(std::min(1 + guess / 2, ends_.size()))];
            const std::optional<Path> path = draw(end, static_cast<int>(guess % (mostDetours + 1)));
            const Replay replayed = path ? replay(setting_.problem, *path, budget_) : Replay();
            if (!path || replayed.fault)
                continue;
            std::vector<MethodId> methods;
            for (std::size_t step = replayed.relevantSteps->access; step < replayed.relevantSteps->answer; ++step)
                methods.push_back((*path)[step + 1].method);
            return methods;
        }
        return std::nullopt;
    }

private:
    RelationId relationOf(MethodId method) const { return schema_.methods[method].relation; }

    /// Looking a row up by its own key returns nothing new.
    bool futile(const Feed& link) const {
        const ColumnRef from{relationOf(link.source), link.column};
        const ColumnRef to{relationOf(link.target), schema_.methods[link.target].inputs[link.slot]};
        return from == to && sketcher_.keys_.contains(to);
    }

    void addEnds(MethodId method, const std::optional<Feed>& link) {
        for (const ChainEnd& end : atoms_) {
            if (end.atom->relation() != relationOf(method))
                continue;
            const std::optional<Term> fed =
                link ? end.atom->termAt(schema_.methods[method].inputs[link->slot]) : std::nullopt;
            if (!fed || !fed->isConstant())
                ends_.push_back({end.alternative, end.atom, link});
        }
    }

    /// Follows the feeds from the first method, breadth first.
    void findEnds() {
        addEnds(first_, std::nullopt);
        std::vector<MethodId> queue{first_};
        for (std::size_t next = 0; next < queue.size() && ends_.size() < mostGuesses; ++next) {
            const Method& source = schema_.methods[queue[next]];
            const std::vector<Column>& columns = schema_.relations[source.relation].columns;
            for (std::uint32_t column = 0; column < columns.size(); ++column) {
                if (std::ranges::find(source.inputs, column) != source.inputs.end())
                    continue;
                budget_.poll(1 + sketcher_.inputs_[columns[column].type].size() / 16);
                for (const auto& input : sketcher_.inputs_[columns[column].type]) {
                    const Feed link{queue[next], column, input.first, input.second};
                    if (!setting_.reach.methods[link.target] || futile(link))
                        continue;
                    addEnds(link.target, link);
                    if (link.target != first_ && !links_[link.target]) {
                        links_[link.target] = link;
                        queue.push_back(link.target);
                    }
                }
            }
        }
    }

    std::vector<Feed> chainTo(const ChainEnd& end) const {
        std::vector<Feed> chain;
        for (std::optional<Feed> link = end.link; link; link = links_[link->source])
            chain.push_back(*link);
        std::ranges::reverse(chain);
        return chain;
    }

    /// Nothing if the relation has no usable method, and so only the rows known from the start.
    std::optional<MethodId> someMethodFor(const Atom& atom) {
        std::vector<MethodId> usable = sketcher_.methodsOn_[atom.relation()];
        std::erase_if(usable, [&](MethodId method) { return !setting_.reach.methods[method]; });
        return usable.empty() ? std::nullopt : std::optional(setting_.dice.among(usable));
    }

    std::optional<Path> draw(const ChainEnd& end, int detours) {
        const std::vector<Feed> chain = chainTo(end);
        budget_.poll(4 * (chain.size() + end.alternative->atoms.size()));
        Sketch sketch(setting_, detours);

        // An atom that shares the value which the chain brings has to wait for it.
        const std::optional<Term> fed =
            end.link ? end.atom->termAt(schema_.methods[end.link->target].inputs[end.link->slot]) : std::nullopt;
        std::vector<std::pair<MethodId, const Atom*>> late;
        for (const Atom& atom : end.alternative->atoms) {
            const std::optional<MethodId> method = someMethodFor(atom);
            if (&atom == end.atom || !method)
                continue;
            if (mentions(atom, fed) || (detours > 0 && setting_.dice.below(4) == 0))
                late.emplace_back(*method, &atom);
            else if (!sketch.prepare(*method, &atom))
                return std::nullopt;
        }
        for (const Feed& link : chain)
            for (std::size_t slot = 0; slot < schema_.methods[link.target].inputs.size(); ++slot)
                if (slot != link.slot)
                    sketch.learn(schema_.input(link.target, slot).type);

        bool drawn = sketch.begin(first_, chain.empty() ? end.atom : nullptr);
        for (const Feed& link : chain)
            drawn = drawn && sketch.follow(link.target, &link == &chain.back() ? end.atom : nullptr, &link);
        for (const auto& other : late)
            drawn = drawn && sketch.follow(other.first, other.second);
        return drawn ? std::optional(std::move(sketch).finish()) : std::nullopt;
    }

    const Sketcher& sketcher_;
    const Schema& schema_;
    MethodId first_;
    Budget& budget_;
    Sketch::Setting setting_;
    /// The last link of a shortest chain to each method.
    Table<MethodId, std::optional<Feed>> links_;
    /// Those of the query, as ends without links.
    std::vector<ChainEnd> atoms_;
    std::vector<ChainEnd> ends_;
};

Sketcher::Sketcher(const Specification& specification)
    : schema_(*specification.schema), outputs_(outputsByType(schema_)), inputs_(schema_.types.size()),
      methodsOn_(schema_.methodsByRelation()), keys_(keyColumns(specification)) {
    for (const MethodId method : schema_.methods.ids())
        for (std::uint32_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
            if (const TypeId type = schema_.input(method, slot).type; !schema_.finite(type))
                inputs_[type].emplace_back(method, slot);
}

std::optional<std::vector<MethodId>> Sketcher::sketch(const Problem& problem, const Query& query,
                                                      const Reachability& reach, MethodId method,
                                                      Budget& budget) const {
    return Search(*this, problem, reach, method, budget).run(query);
}

} // namespace accltl
