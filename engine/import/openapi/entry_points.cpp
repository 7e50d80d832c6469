// Declaring every input known would hide what the import is there to show: the operations that nothing leads to. So a
// value is known only if no response gives it and a person could type it in, or if several operations are out of reach
// without it. Any other missing value is offered in a comment.

#include "import/openapi/entry_points.h"

#include "import/openapi/naming.h"

namespace accltl::importer::openapi {
namespace {

/// The types of which a client can learn a value.
struct Reach {
    std::set<TypeId> types;
    std::size_t usableEndpoints = 0;
};

class EntryChooser {
public:
    EntryChooser(const std::vector<Endpoint>& endpoints, Draft& draft, Context& context)
        : endpoints_(endpoints), draft_(draft), context_(context) {
        for (const Endpoint& endpoint : endpoints) {
            std::set<TypeId> given = typesOf(endpoint);
            for (const Input& input : endpoint.operation->inputs) {
                given.erase(input.type);
                if (const Input*& first = inputs_[input.type]; !first || (!first->example && input.example))
                    first = &input;
                if (!draft.types[input.type].values.empty())
                    reach_.types.insert(input.type);
            }
            obtainable_.merge(given);
        }
        reach_ = crawl(reach_.types);
    }

    void choose() {
        for (const auto& [type, input] : inputs_)
            if (!reach_.types.contains(type) && !obtainable_.contains(type) &&
                !isOpaque(singular(wordsOf(input->name))))
                know(type, Message::tr("Guess: a user types in “%1”, which no response gives.", input->name));
        for (const bool obtainable : {false, true})
            for (const auto& [type, input] : inputs_)
                if (!reach_.types.contains(type) && obtainable_.contains(type) == obtainable && unlocksSeveral(type))
                    know(type, Message::tr("Guess: a client starts with one “%1”.", input->name));
        if (reach_.usableEndpoints == 0)
            for (const Input& input : std::ranges::min(endpoints_, {}, [](const Endpoint& each) {
                                          return each.inputs.size();
                                      }).operation->inputs)
                if (!reach_.types.contains(input.type))
                    know(input.type, Message::tr("Guess: a client starts with one “%1”.", input.name));
        for (const auto& [type, input] : inputs_)
            if (!reach_.types.contains(type))
                draft_.known.push_back(
                    {{type, valueOf(type)},
                     {Message::tr("Nothing leads to a value for “%1”. If clients have one:", input->name)},
                     true});
    }

    /// A search is asked for the known search term, and anything else for all its rows.
    void ask() {
        std::set<RelationId> asked;
        for (const Endpoint& endpoint : endpoints_) {
            if (!asked.insert(endpoint.relation).second)
                continue;
            std::map<std::size_t, DraftTerm> fixed;
            for (std::size_t slot = 0; slot < endpoint.inputs.size(); ++slot)
                if (const TypeId type = endpoint.operation->inputs[slot].type;
                    known_.contains(type) &&
                    (endpoint.inputs[slot] < endpoint.firstField || endpoint.operation->rows.many))
                    fixed[endpoint.inputs[slot]] = {{}, valueOf(type)};
            draft_.questions.push_back(draft_.askForRows(endpoint.relation, fixed));
            if (!fixed.empty())
                draft_.questions.back().query = "Some" + draft_.relations[endpoint.relation].name;
        }
    }

private:
    std::set<TypeId> typesOf(const Endpoint& endpoint) const {
        std::set<TypeId> types;
        for (const Column& column : draft_.relations[endpoint.relation].columns)
            types.insert(column.type);
        return types;
    }

    Reach crawl(std::set<TypeId> types) const {
        std::vector<bool> used(endpoints_.size());
        Reach reach{std::move(types)};
        const auto isKnown = [&](const Input& input) { return reach.types.contains(input.type); };
        for (bool grew = true; std::exchange(grew, false);)
            for (std::size_t at = 0; at < endpoints_.size(); ++at) {
                context_.poll();
                if (used[at] || !std::ranges::all_of(endpoints_[at].operation->inputs, isKnown))
                    continue;
                used[at] = grew = true;
                ++reach.usableEndpoints;
                for (const Column& column : draft_.relations[endpoints_[at].relation].columns)
                    reach.types.insert(column.type);
            }
        return reach;
    }

    Reach crawlWith(TypeId type) const {
        std::set<TypeId> types = reach_.types;
        types.insert(type);
        return crawl(std::move(types));
    }

    bool unlocksSeveral(TypeId type) const { return crawlWith(type).usableEndpoints > reach_.usableEndpoints + 1; }

    Literal valueOf(TypeId type) const {
        const Input& input = *inputs_.at(type);
        const bool fits = input.example && input.notation == draft_.types[type].notation;
        return fits ? *input.example : placeholder(draft_.types[type]);
    }

    void know(TypeId type, Message why) {
        known_.insert(type);
        draft_.known.push_back({{type, valueOf(type)}, {std::move(why)}});
        reach_ = crawlWith(type);
    }

    const std::vector<Endpoint>& endpoints_;
    Draft& draft_;
    Context& context_;
    /// An input of each type, with an example if one has.
    std::map<TypeId, const Input*> inputs_;
    /// The types that some operation returns without needing them.
    std::set<TypeId> obtainable_;
    std::set<TypeId> known_;
    Reach reach_;
};

} // namespace

void addEntryPoints(const std::vector<Endpoint>& endpoints, Draft& draft, Context& context) {
    EntryChooser chooser(endpoints, draft, context);
    chooser.choose();
    chooser.ask();
}

} // namespace accltl::importer::openapi
