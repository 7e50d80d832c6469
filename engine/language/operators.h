#pragma once

#include "model/formula.h"

#include <array>
#include <string_view>

namespace accltl::language {

/// How tightly something holds together, loosest first.
enum class Level : std::uint8_t {
    bracket,
    equivalence,
    implication,
    quantifier,
    disjunction,
    conjunction,
    until,
    prefix
};

struct OperatorSyntax {
    Operator op;
    std::string_view sign;
    Level level;
};

/// In the order of Operator. The parser and the printer both go by it.
inline constexpr std::array<OperatorSyntax, 15> operatorTable{{
    {Operator::sentence, "exists", Level::quantifier},
    {Operator::negation, "!", Level::prefix},
    {Operator::conjunction, "&", Level::conjunction},
    {Operator::disjunction, "|", Level::disjunction},
    {Operator::implication, "->", Level::implication},
    {Operator::equivalence, "<->", Level::equivalence},
    {Operator::next, "X", Level::prefix},
    {Operator::weakNext, "WX", Level::prefix},
    {Operator::eventually, "F", Level::prefix},
    {Operator::always, "G", Level::prefix},
    {Operator::until, "U", Level::until},
    {Operator::release, "R", Level::until},
    {Operator::weakUntil, "W", Level::until},
    {Operator::someNext, "EX", Level::prefix},
    {Operator::everyNext, "AX", Level::prefix},
}};

constexpr const OperatorSyntax& syntaxOf(Operator op) {
    return operatorTable[static_cast<std::size_t>(op)];
}

constexpr bool isChain(Operator op) {
    return op == Operator::conjunction || op == Operator::disjunction;
}

constexpr bool isLinear(Operator op) {
    return op >= Operator::next && op <= Operator::weakUntil;
}

constexpr bool isBranching(Operator op) {
    return op == Operator::someNext || op == Operator::everyNext;
}

inline constexpr std::string_view bindPrefix = "IsBind_";
inline constexpr std::string_view preSuffix = "_pre";
inline constexpr std::string_view postSuffix = "_post";

} // namespace accltl::language
