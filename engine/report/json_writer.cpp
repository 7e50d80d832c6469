#include "report/json_writer.h"

#include "language/printer.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace accltl {

void JsonWriter::open(char opener, char closer, Layout layout) {
    startItem();
    text_ += opener;
    open_.push_back({closer, layout});
}

void JsonWriter::close() {
    const Container closed = open_.back();
    open_.pop_back();
    if (closed.layout == Layout::linePerItem && !closed.empty)
        breakLine();
    text_ += closed.closer;
}

void JsonWriter::breakLine() {
    const auto depth = static_cast<std::size_t>(std::ranges::count(open_, Layout::linePerItem, &Container::layout));
    text_.append(1, '\n').append(2 * depth, ' ');
}

void JsonWriter::startItem() {
    if (std::exchange(afterKey_, false) || open_.empty())
        return;
    const bool first = std::exchange(open_.back().empty, false);
    if (!first)
        text_ += ',';
    if (open_.back().layout == Layout::linePerItem)
        breakLine();
    else if (!first)
        text_ += ' ';
}

JsonWriter& JsonWriter::key(std::string_view name) {
    startItem();
    text_.append(1, '"').append(name).append("\": ");
    afterKey_ = true;
    return *this;
}

void JsonWriter::literal(const Literal& value) {
    startItem();
    appendLiteral(text_, value);
}

void JsonWriter::decimal(double value) {
    startItem();
    std::array<char, 32> digits{};
    constexpr int significant = 4;
    text_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                              std::chars_format::general, significant)
                                    .ptr);
}

void JsonWriter::null() {
    startItem();
    text_ += "null";
}

} // namespace accltl
