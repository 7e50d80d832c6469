#include "decide/branching/regression.h"

namespace accltl::branching {
namespace {

using Terms = std::vector<Term>;

/// The rows of challenges that an atom can read at the end of the branch.
std::vector<const Terms*> givenRows(const Sketch& sketch, const std::vector<NodeId>& branch, const Atom& atom) {
    std::vector<const Terms*> rows;
    for (const NodeId node : branch) {
        const std::optional<Challenge>& challenge = sketch.nodes()[node].challenge;
        if (!challenge)
            continue;
        if (atom.isBind()) {
            if (node == branch.back() && challenge->method == atom.method())
                rows.push_back(&challenge->binding);
        } else if (sketch.schema().methods[challenge->method].relation == atom.relation() &&
                   (node != branch.back() || atom.kind == Atom::Kind::post)) {
            for (const Terms& row : challenge->response)
                rows.push_back(&row);
        }
    }
    return rows;
}

} // namespace

std::vector<Conjunction> regressed(const Sketch& sketch, NodeId node, Conjunction query, Budget& budget) {
    const std::vector<NodeId> branch = sketch.branch(node);
    const bool isChallenge = sketch.nodes()[node].challenge.has_value();
    const std::vector<Atom> atoms = std::exchange(query.atoms, {});
    std::vector<Conjunction> choices{std::move(query)};
    Lease lease(budget);
    for (const Atom& atom : atoms) {
        const std::vector<const Terms*> rows = givenRows(sketch, branch, atom);
        std::vector<Conjunction> longer;
        for (Conjunction& choice : choices) {
            budget.poll(1 + rows.size() * atoms.size());
            lease.grow(rows.size() * atoms.size() * 128);
            for (const Terms* row : rows) {
                Conjunction equated = choice;
                for (const Argument& argument : atom.arguments)
                    equated.equalities.push_back({argument.term, (*row)[argument.position]});
                if (normalised(equated))
                    longer.push_back(std::move(equated));
            }
            if (isChallenge && atom.isBind())
                continue;
            choice.atoms.push_back({isChallenge ? Atom::Kind::post : atom.kind, atom.subject, atom.arguments});
            longer.push_back(std::move(choice));
        }
        choices = std::move(longer);
    }
    return choices;
}

} // namespace accltl::branching
