#pragma once

#include "model/value.h"
#include "support/diagnostic.h"

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace accltl {

using ConstantId = Id<struct Constant>;
using RelationId = Id<struct Relation>;
using MethodId = Id<struct Method>;

/// How the values of a type are written.
enum class Notation : std::uint8_t { boolean, integer, string };

struct Type {
    std::string name;
    Notation notation = Notation::string;
    /// Every value of a finite type, and none of an infinite one.
    std::vector<ConstantId> values;
    Span place;

    bool finite() const { return !values.empty(); }
};

struct Column {
    std::string name;
    TypeId type;
};

struct Relation {
    std::string name;
    std::vector<Column> columns;
    Span place;
};

struct ColumnRef {
    RelationId relation;
    std::uint32_t position = 0;
    auto operator<=>(const ColumnRef&) const = default;
};

/// What a method promises about its responses. An exact method is idempotent too.
enum class Mode : std::uint8_t { plain, idempotent, exact };

struct Method {
    std::string name;
    RelationId relation;
    /// Positions in the relation, in binding order.
    std::vector<std::uint32_t> inputs;
    Mode mode = Mode::plain;
    Span place;
};

/// A row of the initial instance.
struct Fact {
    RelationId relation;
    std::vector<ConstantId> row;
    auto operator<=>(const Fact&) const = default;
};

/// The values that a file mentions, each once.
class Constants {
public:
    ConstantId intern(const Value& value);
    std::optional<ConstantId> find(const Value& value) const;
    const Value& operator[](ConstantId id) const { return values_[id]; }
    IdRange<ConstantId> ids() const { return values_.ids(); }
    std::size_t size() const { return values_.size(); }

private:
    Table<ConstantId, Value> values_;
    std::unordered_map<Value, ConstantId> ids_;
};

/// A schema with access restrictions (Section 2), and what is known before the first step.
struct Schema {
    static constexpr TypeId boolType{0}, intType{1}, stringType{2};
    static constexpr ConstantId falseConstant{0}, trueConstant{1};

    /// Starts with the built-in types.
    Schema();

    Table<TypeId, Type> types;
    Table<RelationId, Relation> relations;
    Table<MethodId, Method> methods;
    Constants constants;
    std::vector<Fact> facts;
    /// The values declared `known`. Those of the facts and of finite types are known without being listed here.
    std::vector<ConstantId> known;

    TypeId typeOf(ColumnRef column) const { return relations[column.relation].columns[column.position].type; }
    const Column& input(MethodId method, std::size_t slot) const {
        return relations[methods[method].relation].columns[methods[method].inputs[slot]];
    }
    bool finite(TypeId type) const { return types[type].finite(); }

    Table<RelationId, std::vector<MethodId>> methodsByRelation() const;
    /// The values declared `known`, those of the facts, and these, in order and each once.
    std::vector<ConstantId> knownWith(std::vector<ConstantId> values) const;
};

} // namespace accltl
