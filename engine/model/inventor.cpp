#include "model/inventor.h"

namespace accltl {

Inventor::Inventor(const Schema& schema) : schema_(schema), counts_(schema.types.size()) {
    for (const ConstantId id : schema.constants.ids())
        taken_.insert(schema.constants[id].literal);
}

Value Inventor::invent(TypeId type) {
    const Type& declared = schema_.types[type];
    // Without the mark, the first value of T1 and the eleventh of T would both be T11.
    const bool endsInDigit = declared.name.back() >= '0' && declared.name.back() <= '9';
    while (true) {
        const std::int64_t count = ++counts_[type];
        Literal literal = count;
        if (declared.notation == Notation::string)
            literal = declared.name + (endsInDigit ? "_" : "") + std::to_string(count);
        if (!taken_.contains(literal))
            return {type, std::move(literal)};
    }
}

} // namespace accltl
