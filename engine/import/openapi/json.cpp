// nlohmann's tree has no places, and its events have none either. So the parser reads through an iterator that tells
// how far it has come: each value starts at the first mark after the one before it.

#include "import/openapi/document.h"
#include "support/counting_iterator.h"

#include <nlohmann/json.hpp>

namespace accltl::importer::openapi {
namespace {

class JsonEvents : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit JsonEvents(Document& document) : document_(document), text_(document.source().text) {}

    void parse() {
        nlohmann::json::sax_parse(CountingIterator{text_.data(), &read_}, CountingIterator{text_.data() + text_.size()},
                                  this, nlohmann::json::input_format_t::json, true, true);
    }

    bool null() override { return scalar(std::nullopt); }
    bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return scalar(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        // The library has put the locale's decimal point in.
        std::string text = written;
        std::ranges::replace(text, ',', '.');
        return scalar(std::move(text));
    }
    bool string(string_t& value) override { return scalar(value); }
    bool key(string_t& value) override { return scalar(value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Node::Kind::map); }
    bool start_array(std::size_t /*size*/) override { return open(Node::Kind::list); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        if (position > text_.size())
            throw Refusal({&document_.source(), text_.size()},
                          Message::tr("The file ends before its JSON does. Has it been cut short?"));
        // The library's text starts with its own code and place, and may quote a token of any length.
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash == std::string_view::npos ? cause.find(' ') + 1 : dash + 3);
        cause = cause.substr(0, cause.find("; last read"));
        throw Refusal({&document_.source(), position - 1}, Message::tr("This is not valid JSON: %1.", cause));
    }

private:
    std::size_t start() { return text_.find_first_not_of(" \t\n,:", std::exchange(handled_, read_)); }

    bool scalar(std::optional<std::string> text) {
        document_.addScalar(start(), std::move(text));
        return true;
    }
    bool open(Node::Kind kind) {
        document_.open(start(), kind);
        return true;
    }
    bool close() {
        handled_ = read_;
        document_.close();
        return true;
    }

    Document& document_;
    std::string_view text_;
    std::size_t read_ = 0;
    std::size_t handled_ = 0;
};

} // namespace

void parseJson(Document& document) {
    JsonEvents(document).parse();
}

} // namespace accltl::importer::openapi
