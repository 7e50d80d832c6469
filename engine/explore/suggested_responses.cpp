#include "explore/suggested_responses.h"

#include "explore/offers.h"
#include "model/normal_form.h"
#include "replay/responses.h"

#include <algorithm>
#include <map>

namespace accltl {
namespace {

constexpr std::size_t mostWishedRows = 8;
constexpr std::size_t mostResponses = 12;

/// Makes up rows that match atoms on the accessed relation, joining them to the rows that are known where it can.
class RowWisher {
public:
    RowWisher(const Schema& schema, const Path& path, const Step& access, Budget& budget)
        : schema_(schema), access_(access), method_(schema.methods[access.method]), budget_(budget),
          fresh_(schema, withAccess(path, access)), known_(schema.relations.size()) {
        for (const Fact& fact : schema.facts) {
            Row& row = known_[fact.relation].emplace_back();
            for (const ConstantId id : fact.row)
                row.push_back(schema.constants[id]);
        }
        for (const Step& step : path)
            for (const Row& row : step.response)
                known_[schema.methods[step.method].relation].push_back(row);
    }

    /// Adds a row for each atom of the sentence that the access can meet, and that none of the rows meets yet.
    void wishFor(const Sentence& sentence, FreshValues& fresh, std::vector<Row>& rows) const {
        for (const Conjunction& conjunction : sentence.alternatives)
            for (const Atom& atom : conjunction.atoms) {
                budget_.poll();
                if (atom.isBind() || atom.relation() != method_.relation || rows.size() >= mostWishedRows)
                    continue;
                const std::optional<Assignment> assignment = assignmentFor(conjunction, atom);
                if (assignment && !firstMatch(atom, rows, *assignment))
                    rows.push_back(rowFor(atom, *assignment, fresh));
            }
    }

    Row freshRow() const {
        FreshValues values = fresh_;
        return rowFor({}, {}, values);
    }
    const FreshValues& fresh() const { return fresh_; }

private:
    using Assignment = std::map<Term, Value>;

    static Path withAccess(Path path, const Step& access) {
        path.push_back({access.method, access.binding});
        return path;
    }

    bool assign(Term term, const Value& value, Assignment& assignment) const {
        if (term.isConstant())
            return schema_.constants[ConstantId(term.index)] == value;
        return assignment.try_emplace(term, value).first->second == value;
    }

    std::optional<Assignment> firstMatch(const Atom& atom, const std::vector<Row>& rows,
                                         const Assignment& given) const {
        for (const Row& row : rows) {
            budget_.poll(1 + given.size());
            Assignment extended = given;
            if (std::ranges::all_of(atom.arguments, [&](const Argument& argument) {
                    return assign(argument.term, row[argument.position], extended);
                }))
                return extended;
        }
        return std::nullopt;
    }

    std::optional<Assignment> assignmentFor(const Conjunction& conjunction, const Atom& wanted) const {
        Assignment assignment;
        for (const Comparison& equality : conjunction.equalities)
            if (equality.right.isConstant())
                assignment.emplace(equality.left, schema_.constants[ConstantId(equality.right.index)]);
        for (const Argument& argument : wanted.arguments)
            if (const Value* bound = boundAt(argument.position); bound && !assign(argument.term, *bound, assignment))
                return std::nullopt;
        for (const Atom& other : conjunction.atoms)
            if (&other != &wanted && !other.isBind())
                assignment = firstMatch(other, known_[other.relation()], assignment).value_or(assignment);
        return assignment;
    }

    const Value* boundAt(std::uint32_t position) const {
        const auto input = std::ranges::find(method_.inputs, position);
        return input == method_.inputs.end() ? nullptr : &access_.binding[std::size_t(input - method_.inputs.begin())];
    }

    Row rowFor(const Atom& atom, Assignment assignment, FreshValues& fresh) const {
        Row row;
        for (const Column& column : schema_.relations[method_.relation].columns) {
            const auto position = static_cast<std::uint32_t>(row.size());
            const auto argument = std::ranges::find(atom.arguments, position, &Argument::position);
            if (const Value* bound = boundAt(position))
                row.push_back(*bound);
            else if (argument == atom.arguments.end())
                row.push_back(fresh.next(column.type));
            else if (argument->term.isConstant())
                row.push_back(schema_.constants[ConstantId(argument->term.index)]);
            else if (const auto given = assignment.find(argument->term); given != assignment.end())
                row.push_back(given->second);
            else
                row.push_back(assignment[argument->term] = fresh.next(column.type));
        }
        return row;
    }

    const Schema& schema_;
    const Step& access_;
    const Method& method_;
    Budget& budget_;
    FreshValues fresh_;
    Table<RelationId, std::vector<Row>> known_;
};

std::vector<Row> rowsForProblem(const Problem& problem, const RowWisher& wisher) {
    const Table<FormulaId, Polarity> occurs = polarities(problem.formulas, rootsOf(problem));
    FreshValues fresh = wisher.fresh();
    std::vector<Row> rows;
    for (const FormulaId id : occurs.ids())
        if (occurs[id].positive && problem.formulas[id].op == Operator::sentence)
            wisher.wishFor(problem.formulas.sentence(id), fresh, rows);
    return rows;
}

} // namespace

std::vector<SuggestedResponse> suggestResponses(const Specification& specification, const Problem& problem,
                                                const Path& witness, const Path& path, const Step& access,
                                                Budget& budget) {
    const Schema& schema = *problem.schema;
    const auto sameAccess = [&](const Step& step) {
        return step.method == access.method && step.binding == access.binding;
    };
    Path extended = path;
    extended.push_back({access.method, access.binding});
    const std::vector<Row> required = withRepeatedRows(schema, std::move(extended)).back().response;
    if (schema.methods[access.method].mode != Mode::plain && std::ranges::any_of(path, sameAccess))
        return {{Message::tr("The same rows as before"), required}};

    std::vector<SuggestedResponse> responses;
    const auto suggest = [&](Message title, const std::vector<Row>& rows) {
        std::vector<Row> all = required;
        for (const Row& row : rows)
            if (std::ranges::find(all, row) == all.end())
                all.push_back(row);
        const auto same = [&](const SuggestedResponse& other) { return std::ranges::is_permutation(other.rows, all); };
        if (all.size() > required.size() && std::ranges::none_of(responses, same))
            responses.push_back({std::move(title), std::move(all)});
    };
    for (std::size_t i = 0; i < witness.size() && responses.size() < mostResponses / 2; ++i)
        if (sameAccess(witness[i]))
            suggest(Message::tr("As in witness step %1", i + 1), witness[i].response);
    const RowWisher wisher(schema, path, access, budget);
    suggest(Message::tr("What the check asks for"), rowsForProblem(problem, wisher));
    const Row freshRow = wisher.freshRow();
    for (const Query& query : specification.queries) {
        FreshValues fresh = wisher.fresh();
        std::vector<Row> rows;
        if (responses.size() < mostResponses)
            wisher.wishFor(query.body, fresh, rows);
        if (rows != std::vector<Row>{freshRow})
            suggest(Message::tr("What the query %1 asks for", query.name), rows);
    }
    const bool allBound = freshRow.size() == access.binding.size();
    suggest(allBound ? Message::tr("The row that the inputs make") : Message::tr("A row of new values"), {freshRow});
    responses.push_back(
        {required.empty() ? Message::tr("No rows") : Message::tr("Only the rows that it must return"), required});
    return responses;
}

} // namespace accltl
