// Another witness is a path of the same problem with one more formula, which rules out those seen: it forbids some of
// their methods, or their rows, or their sequences of methods. A path that is still new once it is tidied is another
// way to the goal. Failing that, one that is new only by a detour is offered.

#include "decide/another_witness.h"

#include "decide/path_search.h"
#include "replay/tidy.h"

#include <algorithm>
#include <deque>
#include <set>

namespace accltl {
namespace {

constexpr std::uint64_t effortForAVariation = 2'000'000;
constexpr std::size_t mostSetsOfMethods = 64;

/// What is left of a path without the names of its values and the order of its rows.
using Shape = std::vector<std::vector<std::vector<std::size_t>>>;

Shape shapeOf(const Schema& schema, const Path& path) {
    std::unordered_map<Value, std::size_t> uses;
    for (const Step& step : path) {
        for (const Value& value : step.binding)
            ++uses[value];
        for (const Row& row : step.response)
            for (const Value& value : row)
                ++uses[value];
    }
    const auto shapeOfRow = [&](const Row& row) {
        std::vector<std::size_t> marks;
        for (const Value& value : row)
            marks.push_back(schema.finite(value.type) ? schema.constants.find(value)->index : uses[value]);
        return marks;
    };
    Shape shape;
    for (const Step& step : path) {
        auto& rows = shape.emplace_back();
        std::ranges::transform(step.response, std::back_inserter(rows), shapeOfRow);
        std::ranges::sort(rows);
        rows.push_back(shapeOfRow(step.binding));
        rows.push_back({step.method.index});
    }
    return shape;
}

/// Builds the query that some cells of a path match, with a variable for each invented value.
class PatternBuilder {
public:
    explicit PatternBuilder(const Schema& schema) : schema_(schema) {}

    void add(Atom::Kind kind, std::uint32_t subject, const Row& row) {
        Atom atom{kind, subject};
        for (std::uint32_t i = 0; i < row.size(); ++i)
            if (kind != Atom::Kind::bind || schema_.finite(row[i].type))
                atom.arguments.push_back({i, termOf(row[i])});
        query_.atoms.push_back(std::move(atom));
    }
    Sentence sentence() const { return {{*normalised(query_)}}; }

private:
    Term termOf(const Value& value) {
        if (const std::optional<ConstantId> constant = schema_.constants.find(value))
            return Term::constant(*constant);
        const auto [entry, added] = variables_.try_emplace(value, query_.variables.size());
        if (added)
            query_.variables.push_back({value.type, "x" + std::to_string(entry->second)});
        return Term::variable(entry->second);
    }

    const Schema& schema_;
    Conjunction query_;
    std::unordered_map<Value, std::size_t> variables_;
};

class Variations {
public:
    Variations(Problem problem, const std::vector<Path>& seen, Budget& budget)
        : problem_(std::move(problem)), schema_(*problem_.schema), seen_(seen), budget_(budget) {
        for (const Path& path : seen)
            shapes_.insert(shapeOf(schema_, path));
    }

    std::optional<Path> find() {
        std::optional<Path> found = withOtherMethods();
        if (!found)
            found = obeying(otherRows());
        if (!found)
            found = obeying(otherSequences());
        return found ? found : detour_;
    }

private:
    /// Forbids ever more methods, until each path seen uses a forbidden one.
    std::optional<Path> withOtherMethods() {
        std::deque<std::set<MethodId>> pending(1);
        std::set<std::set<MethodId>> met;
        for (std::size_t searches = 0; !pending.empty() && searches < mostSetsOfMethods && !budget_.spend();
             pending.pop_front()) {
            const std::set<MethodId>& forbidden = pending.front();
            const auto isForbidden = [&](const Step& step) { return forbidden.contains(step.method); };
            const auto allowed =
                std::ranges::find_if(seen_, [&](const Path& path) { return std::ranges::none_of(path, isForbidden); });
            if (allowed == seen_.end()) {
                ++searches;
                std::vector<FormulaId> uses;
                for (const MethodId method : forbidden)
                    uses.push_back(formulas().uses(method));
                if (std::optional<Path> path = obeying(never(std::move(uses))))
                    return path;
                continue;
            }
            for (const Step& step : *allowed) {
                std::set<MethodId> more = forbidden;
                more.insert(step.method);
                if (pending.size() < mostSetsOfMethods && met.insert(more).second)
                    pending.push_back(std::move(more));
            }
        }
        return std::nullopt;
    }

    FormulaId otherRows() {
        std::vector<FormulaId> patterns;
        for (const Path& path : seen_) {
            PatternBuilder pattern(schema_);
            for (const Step& step : path)
                for (const Row& row : step.response)
                    pattern.add(Atom::Kind::post, schema_.methods[step.method].relation.index, row);
            patterns.push_back(formulas().make(pattern.sentence()));
        }
        return never(std::move(patterns));
    }

    FormulaId otherSequences() {
        std::vector<FormulaId> sequences;
        for (const Path& path : seen_) {
            FormulaId rest = formulas().make(Operator::weakNext, {Formulas::falsity});
            for (std::size_t i = path.size(); i-- > 0;) {
                PatternBuilder access(schema_);
                access.add(Atom::Kind::bind, path[i].method.index, path[i].binding);
                rest = formulas().make(Operator::conjunction, {formulas().make(access.sentence()), rest});
                rest = i > 0 ? formulas().make(Operator::next, {rest}) : rest;
            }
            sequences.push_back(rest);
        }
        return formulas().negation(formulas().make(Operator::disjunction, std::move(sequences)));
    }

    FormulaId never(std::vector<FormulaId> parts) {
        const FormulaId any = formulas().make(Operator::disjunction, std::move(parts));
        return formulas().make(Operator::always, {formulas().negation(any)});
    }

    std::optional<Path> obeying(FormulaId rule) {
        Problem stricter = problem_;
        stricter.formula = stricter.formulas.make(Operator::conjunction, {problem_.formula, rule});
        std::optional<Path> found = tryFindPath(stricter, effortForAVariation, budget_).path;
        if (!found)
            return std::nullopt;
        Path path = tidied(stricter, std::move(*found), budget_);
        if (Path direct = tidied(problem_, path, budget_); isNew(direct))
            return direct;
        if (!detour_ && isNew(path))
            detour_ = std::move(path);
        return std::nullopt;
    }

    bool isNew(const Path& path) const { return !shapes_.contains(shapeOf(schema_, path)); }
    Formulas& formulas() { return problem_.formulas; }

    Problem problem_;
    const Schema& schema_;
    const std::vector<Path>& seen_;
    Budget& budget_;
    std::set<Shape> shapes_;
    std::optional<Path> detour_;
};

} // namespace

std::optional<Path> anotherWitness(const Specification& specification, const Check& check,
                                   const std::vector<Path>& seen, Budget& budget) {
    if (check.kind == CheckKind::answerable || check.kind == CheckKind::possible)
        return std::nullopt;
    return Variations(problemOf(specification, check), seen, budget).find();
}

} // namespace accltl
