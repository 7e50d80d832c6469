#include "language/typing.h"

#include "language/printer.h"
#include "language/tokens.h"
#include "language/unicode.h"

namespace accltl {
namespace {

Message notAValue(const Schema& schema, const Type& type, const std::string& written) {
    constexpr std::size_t mostOffered = 100;
    std::vector<std::string> values;
    for (std::size_t i = 0; i < std::min(type.values.size(), mostOffered); ++i)
        values.push_back(print(schema.constants[type.values[i]]));
    const Message complaint = Message::tr("%1 is not a value of the type %2.", written, type.name);
    if (type.values.size() > mostOffered)
        return complaint;
    return Message::tr("%1 It has %2.", complaint, Message::list(values));
}

} // namespace

Notation notationOf(const Literal& literal) {
    if (std::holds_alternative<bool>(literal))
        return Notation::boolean;
    return std::holds_alternative<std::int64_t>(literal) ? Notation::integer : Notation::string;
}

std::optional<Message> typeMismatch(const Schema& schema, TypeId id, const Literal& literal) {
    const Type& type = schema.types[id];
    // Every value of a finite type is a constant from its declaration on, and no other is ever made one.
    if (notationOf(literal) == type.notation &&
        (!type.finite() || id == Schema::boolType || schema.constants.find({id, literal})))
        return std::nullopt;
    const std::string written = language::excerpt(print(literal));
    if (type.finite())
        return notAValue(schema, type, written);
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

} // namespace accltl
