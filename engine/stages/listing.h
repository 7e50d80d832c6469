#pragma once

#include "stages/patterns.h"

#include <string>

namespace accltl {

/// A skeleton's rules and patterns as text. A name ends in the tag that it speaks of, as in View_2 or Home@0..2.
class Listing {
public:
    Listing(const Rules& rules, const Catalogue& catalogue)
        : rules_(rules), catalogue_(catalogue), schema_(catalogue.schema) {}

    std::string textOf(const datalog::Rule& rule) const;
    std::string textOf(const datalog::Pattern& pattern) const;

private:
    std::string textOf(datalog::Symbol symbol) const;
    std::string textOf(const datalog::Tuple& tuple) const;
    std::string textOf(const datalog::Literal& literal) const;
    std::string textOf(const datalog::Pattern::Atom& atom) const;
    std::string nameOf(Trace trace) const;
    std::string nameOfFlow(std::uint32_t flow) const;
    std::string columnsOf(RelationId relation, const std::vector<datalog::Pattern::Cell>& cells) const;

    const Rules& rules_;
    const Catalogue& catalogue_;
    const Schema& schema_;
};

} // namespace accltl
