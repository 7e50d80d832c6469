// One method feeds another through a type. Drawing each such pair would take edges in the square of the number of
// methods, so a type that many methods share becomes a node of its own, as does one that is known or out of reach.
#include "diagram/schema_diagram.h"

#include "answer/reachability.h"
#include "diagram/text.h"
#include "language/printer.h"
#include "language/unicode.h"

#include <map>
#include <set>

namespace accltl {
namespace {

constexpr std::size_t mostDirectFeeds = 4, mostDrawnSuppliers = 4;

/// The relation as the paper writes it, with all the inputs that fit and the first of its other columns.
Diagram::Line signature(const Relation& relation, const std::vector<std::uint32_t>& inputs, std::size_t mostOutputs) {
    constexpr std::size_t mostInputs = 8;
    const std::set<std::size_t> isInput(inputs.begin(), inputs.end());
    Diagram::Line line = lineOf(relation.name + "(");
    std::size_t inputsShown = 0;
    std::size_t outputsShown = 0;
    for (std::size_t i = 0; i < relation.columns.size(); ++i) {
        const bool input = isInput.contains(i);
        if (input ? inputsShown == mostInputs : outputsShown == mostOutputs)
            continue;
        if (inputsShown + outputsShown > 0)
            line.push_back({Message::verbatim(", ")});
        ++(input ? inputsShown : outputsShown);
        line.push_back(
            {Message::verbatim(relation.columns[i].name), input ? Diagram::Style::underlined : Diagram::Style::plain});
    }
    const std::size_t shown = inputsShown + outputsShown;
    line.push_back({Message::verbatim(shown == relation.columns.size() ? ")" : shown == 0 ? "…)" : ", …)")});
    return line;
}

/// The methods that give and take the values of one type, each with the names of its columns of that type.
struct Traffic {
    using Columns = std::map<MethodId, std::vector<std::string>>;
    Columns givers;
    Columns takers;
    std::vector<std::string> known;
    std::vector<std::string> inQueries;

    bool given() const { return !known.empty() || !inQueries.empty(); }
};

class SchemaDrawer {
public:
    explicit SchemaDrawer(const Specification& specification)
        : schema_(*specification.schema), traffic_(schema_.types.size()),
          mostOutputs_(schema_.methods.size() <= 12 ? 6 : 2) {
        const std::vector<ConstantId> known = schema_.knownWith({});
        std::set<ConstantId> seen(known.begin(), known.end());
        for (const ConstantId constant : known)
            traffic_[schema_.constants[constant].type].known.push_back(shortValue(constant));
        for (const Query& query : specification.queries)
            for (const ConstantId constant : constantsOf(query.body))
                if (seen.insert(constant).second)
                    traffic_[schema_.constants[constant].type].inQueries.push_back(shortValue(constant));
        reach_ = reachability(schema_, {seen.begin(), seen.end()});
    }

    Diagram draw(const std::vector<IdleMethod>& idle) {
        // The boxes are wide, so more than a few of them stand better in columns than in rows.
        if (schema_.methods.size() > 4)
            diagram_.direction = Diagram::Direction::right;
        for (const MethodId method : IdRange<MethodId>(std::min(schema_.methods.size(), mostDrawnMethods)))
            addMethod(method);
        for (const IdleMethod& method : idle)
            if (method.method.index < mostDrawnMethods)
                markIdle(method);
        // The layout starts from the first edges, and should start from what is known.
        for (const bool given : {true, false})
            for (const TypeId type : schema_.types.ids())
                if (!traffic_[type].takers.empty() && traffic_[type].given() == given)
                    addFeeds(type);
        addDirectEdges();
        const std::size_t leftOut =
            addRelationsWithoutMethods() + schema_.methods.size() - std::min(schema_.methods.size(), mostDrawnMethods);
        if (leftOut > 0)
            diagram_.nodes.add(
                {.label = {lineOf(Message::tr("… and %1 more", leftOut))}, .role = Diagram::Role::omitted});
        diagram_.notes.push_back(Message::tr("Inputs are underlined; arrows carry values."));
        return std::move(diagram_);
    }

private:
    std::string shortValue(ConstantId constant) const {
        return unicode::shortened(print(schema_.constants[constant]), 60);
    }

    void addMethod(MethodId id) {
        const Method& method = schema_.methods[id];
        const Relation& relation = schema_.relations[method.relation];
        Diagram::Node node;
        node.label = {lineOf(method.name, Diagram::Style::strong), signature(relation, method.inputs, mostOutputs_)};
        node.tooltip = {Message::verbatim(declaration(schema_, method)),
                        Message::verbatim(declaration(schema_, relation))};
        diagram_.nodes.add(std::move(node));

        const std::set<std::size_t> inputs(method.inputs.begin(), method.inputs.end());
        for (std::size_t i = 0; i < relation.columns.size(); ++i)
            if (const Column& column = relation.columns[i]; !schema_.finite(column.type))
                (inputs.contains(i) ? traffic_[column.type].takers : traffic_[column.type].givers)[id].push_back(
                    column.name);
    }

    void markIdle(const IdleMethod& idle) {
        const bool unusable = idle.cause == IdleMethod::Cause::unusable;
        Diagram::Node& node = diagram_.nodes[NodeId(idle.method.index)];
        node.role = unusable ? Diagram::Role::blocked : Diagram::Role::spare;
        node.label.push_back(
            lineOf(unusable ? Message::tr("no grounded path can use it") : Message::tr("no query needs it"),
                   Diagram::Style::faint));
        node.tooltip.push_back(idle.explanation);
    }

    void addFeeds(TypeId type) {
        const Traffic& traffic = traffic_[type];
        if (traffic.given() || !reach_.types[type] || traffic.givers.size() * traffic.takers.size() > mostDirectFeeds)
            return addTypeNode(type);
        for (const auto& giver : traffic.givers)
            for (const auto& [taker, columns] : traffic.takers) {
                std::vector<std::string>& fed = direct_[{giver.first, taker}];
                fed.insert(fed.end(), columns.begin(), columns.end());
            }
    }

    Diagram::Role roleOfFeed(MethodId giver) const {
        return reach_.methods[giver] ? Diagram::Role::plain : Diagram::Role::blocked;
    }

    /// The first few givers, and always the one by which the type is first reached.
    std::vector<MethodId> drawnSuppliers(TypeId type) const {
        std::vector<MethodId> suppliers;
        for (const auto& giver : traffic_[type].givers)
            suppliers.push_back(giver.first);
        std::stable_partition(suppliers.begin(), suppliers.end(),
                              [&](MethodId giver) { return giver == reach_.suppliers[type]; });
        suppliers.resize(std::min(suppliers.size(), mostDrawnSuppliers));
        return suppliers;
    }

    void addTypeNode(TypeId type) {
        const Traffic& traffic = traffic_[type];
        const std::string& name = schema_.types[type].name;
        const std::vector<MethodId> suppliers = drawnSuppliers(type);
        const Diagram::Role role = reach_.types[type] ? Diagram::Role::plain : Diagram::Role::blocked;
        Diagram::Node node{{lineOf(name)}, {}, traffic.given() ? Diagram::Role::given : role, Diagram::Shape::pill};
        const auto remark = [&](Message text) { node.label.push_back(lineOf(std::move(text), Diagram::Style::faint)); };
        if (!traffic.known.empty())
            remark(Message::tr("known: %1", joinedUpTo(traffic.known, ", ", 2)));
        if (!traffic.inQueries.empty())
            remark(Message::tr("in queries: %1", joinedUpTo(traffic.inQueries, ", ", 2)));
        if (!reach_.types[type])
            remark(Message::tr("never learnt"));
        if (suppliers.size() < traffic.givers.size())
            remark(Message::tr("from %1 more", traffic.givers.size() - suppliers.size()));
        node.tooltip = tooltipOf(type);

        const NodeId hub = diagram_.nodes.add(std::move(node));
        for (const auto& [taker, columns] : traffic.takers) {
            const Message tooltip =
                Message::tr("%1 takes values of %2 for %3.", schema_.methods[taker].name, name, Message::list(columns));
            diagram_.edges.add({hub, NodeId(taker.index), {}, {tooltip}, role});
        }
        for (const MethodId giver : suppliers) {
            const Message tooltip = Message::tr("%1 returns values of %2 in %3.", schema_.methods[giver].name, name,
                                                Message::list(traffic.givers.at(giver)));
            diagram_.edges.add({NodeId(giver.index), hub, {}, {tooltip}, roleOfFeed(giver)});
        }
    }

    std::vector<Message> tooltipOf(TypeId type) const {
        const Traffic& traffic = traffic_[type];
        const auto names = [&](const Traffic::Columns& methods) {
            std::vector<std::string> all;
            for (const auto& method : methods)
                all.push_back(schema_.methods[method.first].name);
            return joinedUpTo(all, ", ", 30);
        };
        std::vector<Message> tooltip{Message::tr("The type %1", schema_.types[type].name)};
        if (!traffic.known.empty())
            tooltip.push_back(Message::tr("Known at the start: %1", joinedUpTo(traffic.known, ", ", 12)));
        if (!traffic.inQueries.empty())
            tooltip.push_back(
                Message::tr("Known to the queries that mention them: %1", joinedUpTo(traffic.inQueries, ", ", 12)));
        if (!reach_.types[type])
            tooltip.push_back(Message::tr("No grounded path learns a value of this type."));
        if (!traffic.givers.empty())
            tooltip.push_back(Message::tr("Returned by: %1", names(traffic.givers)));
        tooltip.push_back(Message::tr("Taken by: %1", names(traffic.takers)));
        return tooltip;
    }

    void addDirectEdges() {
        for (const auto& [methods, columns] : direct_) {
            const Message tooltip = Message::tr("%1 can feed %2 with %3.", schema_.methods[methods.first].name,
                                                schema_.methods[methods.second].name, Message::list(columns));
            diagram_.edges.add({NodeId(methods.first.index),
                                NodeId(methods.second.index),
                                {lineOf(joinedUpTo(columns, ", ", 3))},
                                {tooltip},
                                roleOfFeed(methods.first)});
        }
    }

    /// Gives the number of those that there was no room for.
    std::size_t addRelationsWithoutMethods() {
        Table<RelationId, bool> hasMethod(schema_.relations.size());
        for (const Method& method : schema_.methods)
            hasMethod[method.relation] = true;
        std::size_t count = 0;
        for (const RelationId id : schema_.relations.ids()) {
            if (hasMethod[id] || ++count > mostDrawnMethods)
                continue;
            const bool hasFacts = reach_.relations[id];
            const Message remark =
                hasFacts ? Message::tr("no method: only its known rows are seen") : Message::tr("no method reveals it");
            diagram_.nodes.add(
                {{signature(schema_.relations[id], {}, mostOutputs_), lineOf(remark, Diagram::Style::faint)},
                 {Message::verbatim(declaration(schema_, schema_.relations[id])), remark},
                 hasFacts ? Diagram::Role::given : Diagram::Role::blocked});
        }
        return count - std::min(count, mostDrawnMethods);
    }

    const Schema& schema_;
    Table<TypeId, Traffic> traffic_;
    std::size_t mostOutputs_;
    Reachability reach_;
    std::map<std::pair<MethodId, MethodId>, std::vector<std::string>> direct_;
    Diagram diagram_;
};

} // namespace

Diagram schemaDiagram(const Specification& specification, const std::vector<IdleMethod>& idle) {
    return SchemaDrawer(specification).draw(idle);
}

} // namespace accltl
