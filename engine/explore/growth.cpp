#include "explore/growth.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace accltl {
namespace {

bool sameMove(const Step& a, const Step& b) {
    return a.method == b.method && a.binding == b.binding && std::ranges::is_permutation(a.response, b.response);
}

bool retype(Value& value, const Schema& schema, TypeId type) {
    value.type = type;
    return admits(schema, type, value.literal);
}

std::optional<Step> refitted(Step step, const Schema& schema, MethodId id) {
    const Method& method = schema.methods[id];
    const std::vector<Column>& columns = schema.relations[method.relation].columns;
    step.method = id;
    if (step.binding.size() != method.inputs.size())
        return std::nullopt;
    for (std::size_t slot = 0; slot < step.binding.size(); ++slot)
        if (!retype(step.binding[slot], schema, schema.input(id, slot).type))
            return std::nullopt;
    for (Row& row : step.response) {
        if (row.size() != columns.size())
            return std::nullopt;
        for (std::size_t position = 0; position < row.size(); ++position)
            if (!retype(row[position], schema, columns[position].type))
                return std::nullopt;
        if (!agrees(method, step.binding, row))
            return std::nullopt;
    }
    return step;
}

} // namespace

std::vector<std::size_t> nodesTo(const Tree& tree, Spot spot) {
    std::vector<std::size_t> nodes;
    for (; spot; spot = tree.nodes[*spot].parent)
        nodes.push_back(*spot);
    std::ranges::reverse(nodes);
    return nodes;
}

Path pathTo(const Tree& tree, Spot spot) {
    Path path;
    for (const std::size_t node : nodesTo(tree, spot))
        path.push_back(tree.nodes[node].step);
    return path;
}

std::vector<std::size_t> leavesOf(const Tree& tree) {
    std::vector<bool> inner(tree.nodes.size());
    for (const Tree::Node& node : tree.nodes)
        if (node.parent)
            inner[*node.parent] = true;
    std::vector<std::size_t> leaves;
    for (std::size_t node = 0; node < inner.size(); ++node)
        if (!inner[node])
            leaves.push_back(node);
    return leaves;
}

Tree treeOf(const Path& path) {
    Tree tree;
    graft(tree, {}, path);
    return tree;
}

Spot graft(Tree& tree, Spot from, const Path& steps) {
    for (const Step& step : steps) {
        std::size_t child = from ? *from + 1 : 0;
        while (child < tree.nodes.size() &&
               !(tree.nodes[child].parent == from && sameMove(tree.nodes[child].step, step)))
            ++child;
        if (child == tree.nodes.size())
            tree.nodes.push_back({step, from});
        from = child;
    }
    return from;
}

void prune(Tree& tree, std::size_t node) {
    Tree kept;
    std::vector<Spot> moved(tree.nodes.size());
    for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
        const Spot parent = tree.nodes[i].parent;
        if (i == node || (parent && !moved[*parent]))
            continue;
        moved[i] = kept.nodes.size();
        kept.nodes.push_back({std::move(tree.nodes[i].step), parent ? moved[*parent] : parent});
    }
    tree = std::move(kept);
}

bool agrees(const Method& method, const Row& binding, const Row& row) {
    return std::ranges::equal(binding, method.inputs, {}, {},
                              [&](std::uint32_t at) -> const Value& { return row[at]; });
}

bool admits(const Schema& schema, TypeId type, const Literal& literal) {
    if (schema.finite(type))
        return std::ranges::any_of(schema.types[type].values,
                                   [&](ConstantId id) { return schema.constants[id].literal == literal; });
    return schema.types[type].notation == Notation::integer ? std::holds_alternative<std::int64_t>(literal)
                                                            : std::holds_alternative<std::string>(literal);
}

Transplant transplant(const Tree& tree, const Schema& from, const Schema& to) {
    std::unordered_map<std::string_view, MethodId> methods;
    for (const MethodId id : to.methods.ids())
        methods.emplace(to.methods[id].name, id);

    Transplant result;
    std::vector<bool> fits;
    for (const Tree::Node& node : tree.nodes) {
        const Spot parent = node.parent ? result.spots[*node.parent] : Spot();
        const auto method = methods.find(from.methods[node.step.method].name);
        std::optional<Step> step;
        if (method != methods.end() && (!node.parent || fits[*node.parent]))
            step = refitted(node.step, to, method->second);
        fits.push_back(step.has_value());
        result.spots.push_back(step ? Spot(result.tree.nodes.size()) : parent);
        if (step)
            result.tree.nodes.push_back({std::move(*step), parent});
    }
    return result;
}

} // namespace accltl
