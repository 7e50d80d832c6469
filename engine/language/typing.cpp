#include "language/typing.h"

#include "language/excerpt.h"
#include "language/printer.h"
#include "language/unicode.h"

namespace accltl {
namespace {

Message notAValue(const Schema& schema, const Value& stranger, const std::string& written) {
    constexpr std::size_t mostOffered = 100;
    const Type& type = schema.types[stranger.type];
    const Message complaint = Message::tr("%1 is not a value of the type %2.", written, type.name);
    if (type.values.size() > mostOffered)
        return complaint;
    const Value look = lookOf(stranger);
    std::vector<std::string> values;
    for (const ConstantId id : type.values) {
        if (lookOf(schema.constants[id]) == look)
            return Message::tr("%1 %2", complaint, onlyLooksAlike());
        values.push_back(print(schema.constants[id]));
    }
    return Message::tr("%1 It has %2.", complaint, Message::list(values));
}

} // namespace

Notation notationOf(const Literal& literal) {
    if (std::holds_alternative<bool>(literal))
        return Notation::boolean;
    return std::holds_alternative<std::int64_t>(literal) ? Notation::integer : Notation::string;
}

TypeId builtInTypeFor(Notation notation) {
    if (notation == Notation::boolean)
        return Schema::boolType;
    return notation == Notation::integer ? Schema::intType : Schema::stringType;
}

std::optional<Message> typeMismatch(const Schema& schema, TypeId id, const Literal& literal) {
    const Type& type = schema.types[id];
    // Every value of a finite type is a constant from its declaration on, and no other is ever made one.
    if (notationOf(literal) == type.notation &&
        (!type.finite() || id == Schema::boolType || schema.constants.find({id, literal})))
        return std::nullopt;
    const std::string written = excerpt(print(literal));
    if (type.finite())
        return notAValue(schema, {id, literal}, written);
    if (type.notation == Notation::integer)
        return Message::tr("%1 is not a value of the type %2, whose values are integers, without quotes.", written,
                           type.name);
    return Message::tr("%1 is not a value of the type %2, whose values are strings, in double quotes.", written,
                       type.name);
}

std::optional<Value> plainForm(const Value& value) {
    const std::string* text = std::get_if<std::string>(&value.literal);
    if (text == nullptr || unicode::length(*text) == text->size())
        return std::nullopt;
    std::string plain = unicode::composed(unicode::replaced(*text, U"\u00A0\u2007\u202F", ' '));
    return plain == *text ? std::nullopt : std::optional(Value{value.type, std::move(plain)});
}

Message onlyLooksAlike() {
    return Message::tr("This string looks like another in the file, but is a different value: it has a no-break space, "
                       "or an accent that is encoded apart from its letter. Copy one over the other.");
}

} // namespace accltl
