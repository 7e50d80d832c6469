#include "grounding/choice.h"

#include <bit>

namespace accltl::grounding {
namespace {

bool bitOf(std::size_t number, std::size_t place) {
    return ((number >> place) & 1U) != 0;
}

} // namespace

Choice::Choice(Circuit& circuit, ltlf::Solver& solver, std::size_t count, Span span) {
    if (count == 0) {
        solver.requireAlways(Circuit::falsity);
        return;
    }
    const std::size_t largest = count - 1;
    bits_.resize(std::bit_width(largest));
    Wire belowLargest = Circuit::falsity;
    for (std::size_t place = bits_.size(); place-- > 0;) {
        bits_[place] = span == Span::path ? circuit.rigid() : circuit.proposition();
        if (!bitOf(largest, place))
            solver.requireAlways(circuit.any({belowLargest, !bits_[place]}));
        else if (!std::has_single_bit(count))
            belowLargest = circuit.any({belowLargest, !bits_[place]});
    }
}

Wire Choice::is(Circuit& circuit, std::size_t number) const {
    Wires digits;
    for (std::size_t place = 0; place < bits_.size(); ++place)
        digits.push_back(bits_[place].is(bitOf(number, place)));
    return circuit.all(std::move(digits));
}

Wire Choice::equals(Circuit& circuit, const Choice& other) const {
    Wires digits;
    for (std::size_t place = 0; place < bits_.size(); ++place)
        digits.push_back(circuit.equivalent(bits_[place], other.bits_[place]));
    return circuit.all(std::move(digits));
}

std::size_t Choice::read(const Letter& letter) const {
    std::size_t number = 0;
    for (std::size_t place = 0; place < bits_.size(); ++place)
        number |= std::size_t{ltlf::needs(letter, bits_[place])} << place;
    return number;
}

} // namespace accltl::grounding
