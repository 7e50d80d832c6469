// What must not happen (a match of a negated CQ, two rows against a key, a value in disjoint columns) has far too many
// instances to write out. So each trace is made concrete and searched for them, and those that it has become clauses.
// A clause holds on every path and rules out this trace, and there are finitely many.

#include "grounding/lessons.h"

#include "datalog/database.h"
#include "grounding/pieces.h"
#include "support/picking.h"

#include <algorithm>
#include <set>

namespace accltl::grounding {
namespace {

/// More lessons from one trace mean fewer traces, but also clauses that no later trace would have needed.
constexpr std::size_t mostLessonsPerPiece = 8;
/// A symmetric piece has many matches that give the same lesson.
constexpr std::size_t mostMatchesPerPiece = 256;

class Candidate {
public:
    Candidate(Vocabulary& vocabulary, const ltlf::Trace& trace, Valuation& valuation)
        : vocabulary_(vocabulary), symbols_(vocabulary.symbols), trace_(trace), valuation_(valuation) {
        for (const SkolemRow& row : vocabulary.rows())
            if (const std::optional<std::size_t> since = row.since(trace, vocabulary.budget)) {
                std::vector<Element> values;
                for (const SymbolId column : row.columns)
                    values.push_back(valuation.valueOf(column));
                factsOf_[row.relation].push_back(
                    database_.add(row.relation.index, values, static_cast<Database::Number>(*since)));
                rows_.push_back(&row);
            }
    }

    /// Teaches the solver what it breaks.
    bool passes(const Sentences& sentences) {
        for (const FunctionalDependency& dependency : vocabulary_.problem.dependencies)
            check(dependency);
        for (const Disjointness& disjointness : vocabulary_.problem.disjointness)
            check(disjointness);
        for (const PieceId piece : vocabulary_.scope.pieces.ids())
            if (const std::optional<Wire> fails = sentences.failure(piece))
                check(vocabulary_.scope.pieces[piece].query, *fails);
        return !faulty_;
    }

private:
    /// A revealed row, in `database_` and `rows_`. Its tag is the first step whose `pre` has it.
    using Fact = Database::Number;

    void check(const FunctionalDependency& dependency) {
        std::unordered_map<std::vector<Element>, Fact, SequenceHash> firstWith;
        for (const Fact fact : factsOf(dependency.relation)) {
            const Fact first = firstWith.try_emplace(itemsAt(database_.row(fact), dependency.left), fact).first->second;
            for (const std::uint32_t position : dependency.right) {
                if (database_.row(fact)[position] == database_.row(first)[position])
                    continue;
                Wires lesson{!rows_[fact]->post, !rows_[first]->post, agree(fact, position, first, position)};
                for (const std::uint32_t left : dependency.left)
                    lesson.push_back(!agree(fact, left, first, left));
                teach(std::move(lesson));
            }
        }
    }

    void check(const Disjointness& disjointness) {
        std::unordered_map<Element, std::pair<Fact, const ColumnRef*>> firstWith;
        for (const ColumnRef& column : disjointness.columns)
            for (const Fact fact : factsOf(column.relation)) {
                const auto [first, other] =
                    firstWith.try_emplace(database_.row(fact)[column.position], fact, &column).first->second;
                if (other != &column)
                    teach({!rows_[fact]->post, !rows_[first]->post,
                           !agree(fact, column.position, first, other->position)});
            }
    }

    void check(const Conjunction& piece, Wire fails) {
        const Atom* binding = bindingOf(piece);
        for (std::size_t step = trace_.size(); step-- > 0;) {
            vocabulary_.budget.poll();
            if (!ltlf::needs(trace_[step], fails) ||
                (binding != nullptr && vocabulary_.methodOf(trace_[step]) != binding->method()))
                continue;
            // Without a binding to read, a piece that fails here has failed at all earlier steps.
            if (teachMatches(piece, fails, step) || binding == nullptr)
                break;
        }
    }

    std::span<const Fact> factsOf(RelationId relation) const {
        const auto entry = factsOf_.find(relation);
        if (entry == factsOf_.end())
            return {};
        vocabulary_.budget.poll(entry->second.size());
        return entry->second;
    }

    Wire agree(Fact fact, std::uint32_t position, Fact other, std::uint32_t otherPosition) {
        return symbols_.equal(rows_[fact]->columns[position], rows_[other]->columns[otherPosition]);
    }

    void teach(Wires lesson) {
        faulty_ = true;
        vocabulary_.always(std::move(lesson));
    }

    bool teachMatches(const Conjunction& piece, Wire fails, std::size_t step) {
        std::vector<Element> values(piece.variables.size(), Database::unbound);
        Assignment slots(piece.variables.size());
        const auto valueOf = [&](Term term) {
            return term.isVariable() ? values[term.index] : valuation_.valueOf(vocabulary_.symbolOf(term));
        };
        std::vector<Database::Goal> goals;
        for (const Atom& atom : piece.atoms) {
            Database::Goal goal{.predicate = atom.subject,
                                .latest =
                                    static_cast<Database::Number>(step + (atom.kind == Atom::Kind::post ? 1 : 0))};
            for (const auto& [position, term] : atom.arguments) {
                if (atom.isBind()) {
                    slots[term.index] = vocabulary_.binding(atom.method())[position];
                    values[term.index] = valuation_.valueOf(*slots[term.index], step);
                }
                goal.cells.push_back({position, term.isVariable(), term.isVariable() ? term.index : valueOf(term)});
            }
            if (!atom.isBind())
                goals.push_back(std::move(goal));
        }

        std::set<Wire> matches;
        std::size_t visits = 0;
        database_.forEachMatch(goals, values, vocabulary_.budget, [&](std::span<const Fact> facts) {
            if (std::ranges::any_of(piece.inequalities,
                                    [&](Comparison pair) { return valueOf(pair.left) == valueOf(pair.right); }))
                return false;
            matches.insert(isMatch(piece, slots, facts));
            return matches.size() == mostLessonsPerPiece || ++visits == mostMatchesPerPiece;
        });
        for (const Wire match : matches)
            teach({!fails, !match});
        return !matches.empty();
    }

    /// Says that these rows, one for each atom that reads a row, are revealed and match the piece.
    Wire isMatch(const Conjunction& piece, Assignment assignment, std::span<const Fact> facts) {
        const auto symbolOf = [&](Term term) {
            return term.isVariable() ? *assignment[term.index] : vocabulary_.symbolOf(term);
        };
        Wires parts;
        for (std::size_t i = 0; i < facts.size(); ++i) {
            const Atom& atom = std::span(piece.atoms).last(facts.size())[i];
            const SkolemRow& row = *rows_[facts[i]];
            parts.push_back(row.at(atom.kind));
            for (const auto& [position, term] : atom.arguments)
                if (term.isVariable() && !assignment[term.index])
                    assignment[term.index] = row.columns[position];
                else
                    parts.push_back(symbols_.equal(symbolOf(term), row.columns[position]));
        }
        for (const Comparison& pair : piece.inequalities)
            parts.push_back(!symbols_.equal(symbolOf(pair.left), symbolOf(pair.right)));
        return vocabulary_.circuit.all(std::move(parts));
    }

    Vocabulary& vocabulary_;
    Symbols& symbols_;
    const ltlf::Trace& trace_;
    Valuation& valuation_;
    Database database_;
    std::vector<const SkolemRow*> rows_;
    std::unordered_map<RelationId, std::vector<Fact>> factsOf_;
    bool faulty_ = false;
};

} // namespace

bool needsNoLesson(Vocabulary& vocabulary, const Sentences& sentences, const ltlf::Trace& trace, Valuation& valuation) {
    return valuation.consistent() && Candidate(vocabulary, trace, valuation).passes(sentences);
}

void teachPlainLessons(Vocabulary& vocabulary, const Sentences& sentences) {
    ltlf::Trace everything(1);
    for (const SkolemRow& row : vocabulary.rows())
        if (!row.initial())
            everything.front().push_back(row.pre);
    for (const PieceId piece : vocabulary.scope.pieces.ids())
        if (const std::optional<Wire> fails = sentences.failure(piece))
            everything.front().push_back(*fails);
    std::ranges::sort(everything.front());
    Valuation valuation(vocabulary.schema, vocabulary.symbols, everything, vocabulary.budget);
    Candidate(vocabulary, everything, valuation).passes(sentences);
}

} // namespace accltl::grounding
