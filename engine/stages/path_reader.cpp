// A derivation, read children first, lists each access after those that it depends on. Within a phase it does no harm
// to reveal a row early, so an access returns at once all that the phase has from it, and is not made twice.
#include "stages/path_reader.h"

#include "model/inventor.h"
#include "replay/responses.h"
#include "support/picking.h"

#include <algorithm>

namespace accltl {
namespace {

class PathReader {
public:
    PathReader(const datalog::Instance& trace, const AAutomaton& automaton, const Catalogue& catalogue, Budget& budget)
        : trace_(trace), automaton_(automaton), catalogue_(catalogue), schema_(catalogue.schema), budget_(budget),
          inventor_(schema_), invented_(trace.freshSorts.size()) {}

    Path read(const Itinerary& itinerary) && {
        calls_.resize(stepTag(itinerary.size()));
        collect();
        for (std::size_t stage = 0; stage < itinerary.size(); ++stage) {
            const Leg& leg = itinerary[stage];
            for (const Access& access : calls_[loopTag(stage)]) {
                const auto edge =
                    std::ranges::find(leg.loops, access.guard, [&](EdgeId id) { return automaton_[id].guard; });
                take(*edge, access, loopTag(stage), leg);
            }
            take(leg.step, calls_[stepTag(stage)].front(), stepTag(stage), leg);
        }
        return withRepeatedRows(schema_, std::move(path_));
    }

private:
    struct Access {
        MethodId method;
        datalog::Tuple binding;
        GuardId guard;
    };
    using Request = std::tuple<Tag, std::uint32_t, datalog::Tuple>;

    void collect() {
        std::set<Request> made;
        for (auto fact = trace_.facts.begin(); fact != trace_.facts.end(); ++fact) {
            budget_.poll();
            const Trace trace = Trace::of(fact->relation);
            if (trace.kind == Trace::Kind::called && made.emplace(fact->tag, trace.subject, fact->tuple).second)
                calls_[fact->tag].push_back(
                    {MethodId(trace.subject), fact->tuple, GuardId(Trace::of(fact[1].relation).subject)});
            if (trace.kind == Trace::Kind::returned)
                collectRow(*fact, MethodId(trace.subject));
        }
    }

    /// An exact method also has to return the rows that other methods reveal later in the same phase.
    void collectRow(const datalog::Fact& row, MethodId returner) {
        for (const MethodId method : catalogue_.methodsOn[schema_.methods[returner].relation])
            if (method == returner || schema_.methods[method].mode == Mode::exact)
                rows_[{row.tag, method.index, itemsAt(row.tuple, schema_.methods[method].inputs)}].push_back(
                    &row.tuple);
    }

    void take(EdgeId edge, const Access& access, Tag tag, const Leg& leg) {
        const std::map<StateId, const Road*> reached = reachedByRoads(state_, leg.roads, automaton_);
        std::vector<const Road*> way;
        for (const Road* road = reached.at(automaton_[edge].source); road != nullptr;
             road = reached.at(automaton_[road->edge].source))
            way.insert(way.begin(), road);
        for (const Road* road : way)
            append(calls_[stepTag(road->stage)].front());
        append(access);
        for (const datalog::Tuple* row : rows_[{tag, access.method.index, access.binding}])
            path_.back().response.push_back(rowOf(*row));
        state_ = automaton_[edge].target;
    }

    void append(const Access& access) {
        budget_.poll();
        path_.push_back({access.method, rowOf(access.binding)});
    }

    Row rowOf(const datalog::Tuple& tuple) {
        Row row;
        for (const datalog::Symbol symbol : tuple) {
            if (symbol.index() < schema_.constants.size()) {
                row.push_back(schema_.constants[ConstantId(symbol.index())]);
                continue;
            }
            const std::size_t fresh = symbol.index() - schema_.constants.size() - schema_.methods.size();
            if (!invented_[fresh])
                invented_[fresh] = inventor_.invent(TypeId(trace_.freshSorts[fresh]));
            row.push_back(*invented_[fresh]);
        }
        return row;
    }

    const datalog::Instance& trace_;
    const AAutomaton& automaton_;
    const Catalogue& catalogue_;
    const Schema& schema_;
    Budget& budget_;
    Inventor inventor_;
    std::vector<std::optional<Value>> invented_;
    /// By tag.
    std::vector<std::vector<Access>> calls_;
    std::map<Request, std::vector<const datalog::Tuple*>> rows_;
    StateId state_ = AAutomaton::initial;
    Path path_;
};

} // namespace

Path readPath(const datalog::Instance& trace, const Itinerary& itinerary, const AAutomaton& automaton,
              const Catalogue& catalogue, Budget& budget) {
    return PathReader(trace, automaton, catalogue, budget).read(itinerary);
}

} // namespace accltl
