#pragma once

#include "ltlf/solver.h"

namespace accltl::grounding {

using ltlf::Circuit;
using ltlf::Letter;
using ltlf::Wire;
using ltlf::Wires;

/// One of finitely many things, numbered from 0 and written in binary.
class Choice {
public:
    enum class Span : std::uint8_t { step, path };

    Choice(Circuit& circuit, ltlf::Solver& solver, std::size_t count, Span span);

    Wire is(Circuit& circuit, std::size_t number) const;
    Wire equals(Circuit& circuit, const Choice& other) const;
    /// A choice for the whole path is read from the last letter.
    std::size_t read(const Letter& letter) const;

private:
    Wires bits_;
};

} // namespace accltl::grounding
