#pragma once

#include "model/value.h"

#include <string>
#include <string_view>
#include <vector>

namespace accltl {

/// Writes JSON straight into a text, since a witness can have millions of values. The same in every locale.
class JsonWriter {
public:
    enum class Layout : std::uint8_t { oneLine, linePerItem };

    void openObject(Layout layout = Layout::oneLine) { open('{', '}', layout); }
    void openArray(Layout layout = Layout::oneLine) { open('[', ']', layout); }
    void close();

    /// The next thing written is the value of this key, which needs no escapes.
    JsonWriter& key(std::string_view name);
    void literal(const Literal& value);
    void text(std::string_view value) { literal(std::string(value)); }
    void integer(std::size_t value) { literal(static_cast<std::int64_t>(value)); }
    void decimal(double value);
    void null();

    /// An array with what `write(item)` writes for each item.
    template <class Items, class ItemWriter>
    void array(const Items& items, Layout layout, ItemWriter write) {
        openArray(layout);
        for (const auto& item : items)
            write(item);
        close();
    }

    /// With a final line end.
    std::string finish() && { return std::move(text_ += '\n'); }

private:
    struct Container {
        char closer;
        Layout layout;
        bool empty = true;
    };

    void open(char opener, char closer, Layout layout);
    void startItem();
    void breakLine();

    std::string text_;
    std::vector<Container> open_;
    bool afterKey_ = false;
};

} // namespace accltl
