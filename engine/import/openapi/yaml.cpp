// yaml-cpp's own tree finds a key by a linear search, keeps repeated keys, ignores merge keys and does not bound its
// aliases. So only its events are used.

#include "import/openapi/document.h"
#include "language/unicode.h"

#include <algorithm>
#include <istream>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

namespace accltl::importer::openapi {
namespace {

/// yaml-cpp gathers all the tokens of a `[…]` that might be a key before its first event, at some hundred bytes each.
constexpr std::size_t longestSilence = std::size_t{1} << 20U;

constexpr std::size_t pairSize = std::string_view(R"(\uD83D\uDE00)").size();
/// No UTF-8 has this byte.
constexpr char hiddenBackslash = '\xFF';

/// YAML takes JSON's escapes, but yaml-cpp refuses a surrogate pair. So it is shown none, in a text of the same size.
std::string withPairsHidden(std::string text) {
    for (std::size_t at = text.find("\\u"); at != std::string::npos; at = text.find("\\u", at + 1))
        if (const auto escape = unicode::escapeAtStart(std::string_view(text).substr(at));
            escape && escape->bytes == pairSize)
            text[at] = text[at + pairSize / 2] = hiddenBackslash;
    return text;
}

/// Brings the hidden pairs back, and mends the escapes `\_` and `\N`, which yaml-cpp 0.7 writes as single bytes.
std::string inUtf8(std::string_view scalar, bool readsEscapes) {
    std::string text;
    for (std::size_t at = 0; at < scalar.size();) {
        unicode::Character character = unicode::characterAt(scalar, at);
        if (scalar[at] == hiddenBackslash) {
            std::string pair(scalar.substr(at, pairSize));
            std::ranges::replace(pair, hiddenBackslash, '\\');
            character = (readsEscapes ? unicode::escapeAtStart(pair) : std::nullopt).value_or(unicode::Character{'\\'});
        } else if (!character.valid) {
            character.code = static_cast<unsigned char>(scalar[at]);
        }
        unicode::append(text, character.code);
        at += character.bytes;
    }
    return text;
}

Message needsOrdinarySpaces() {
    return Message::tr("This is not valid YAML, which needs ordinary spaces and has a no-break space near here.");
}

/// Feeds the parser in pieces, so as to stop it between two events too.
class YamlEvents : public YAML::EventHandler, public std::streambuf {
public:
    YamlEvents(Document& document, Context& context)
        : document_(document), context_(context), input_(withPairsHidden(document.source().text)) {
        context.hold(input_.size());
    }

    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        // A last `---` starts a document, but an empty one.
        if (!document_.root())
            document_.addScalar(reach(mark), std::nullopt, anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override { document_.addAlias(reach(mark), anchor); }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        const std::size_t offset = lastScalar_ = reach(mark);
        const bool plain = tag == "?";
        if (plain && absorbedNoBreakSpace(value, offset))
            throw Refusal({&document_.source(), offset}, needsOrdinarySpaces());
        const bool hasPairs = value.find(hiddenBackslash) != std::string::npos;
        document_.addScalar(offset, inUtf8(value, hasPairs && !plain && isDoubleQuoted(offset)), anchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        document_.open(reach(mark), Node::Kind::list, anchor);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        document_.open(reach(mark), Node::Kind::map, anchor);
    }
    void OnSequenceEnd() override { document_.close(); }
    void OnMapEnd() override { document_.close(); }

    /// yaml-cpp lets a quoted text that is never closed run to the end of the file, if that is the end of a line.
    void checkLastQuote() const {
        const std::string& text = document_.source().text;
        const char quote = text[lastScalar_];
        if (quote != '"' && quote != '\'')
            return;
        for (std::size_t at = lastScalar_ + 1; at < text.size(); ++at) {
            if (quote == '"' ? text[at] == '\\' : text.compare(at, 2, "''") == 0)
                ++at;
            else if (text[at] == quote)
                return;
        }
        throw neverClosed({&document_.source(), lastScalar_}, {&quote, 1});
    }

private:
    /// To YAML, a no-break space that was meant to stand before a key, or after its colon, is a part of the key.
    bool absorbedNoBreakSpace(std::string_view scalar, std::size_t offset) const {
        if (scalar.starts_with("\u00A0"))
            return document_.awaitsKey() || startsLine(offset);
        return document_.awaitsKey() && scalar.find(":\u00A0") != std::string_view::npos;
    }

    bool startsLine(std::size_t offset) const {
        const std::size_t before = std::string_view(input_).substr(0, offset).find_last_not_of(' ');
        return before == std::string::npos || input_[before] == '\n';
    }

    /// An anchor or a tag may stand before the sign that gives a scalar its style.
    bool isDoubleQuoted(std::size_t offset) const {
        const std::size_t sign = input_.find_first_of("\"'|>", offset);
        return sign != std::string::npos && input_[sign] == '"';
    }

    std::size_t reach(const YAML::Mark& mark) {
        handled_ = std::min(static_cast<std::size_t>(std::max(mark.pos, 0)), fed_);
        if (document_.root())
            throw Refusal({&document_.source(), handled_},
                          Message::tr("This is outside the file's first YAML document. Check its indentation."));
        return handled_;
    }

    int_type underflow() override {
        constexpr std::size_t pieceSize = 4096;
        // The parser's constructor reads the first piece, and perhaps the end. It would swallow an exception, or leak.
        if (fed_ > 0 && fed_ < input_.size())
            context_.poll(pieceSize / 4);
        if (fed_ - handled_ > longestSilence)
            throw Refusal({&document_.source(), handled_}, Message::tr("A single YAML text or bracket of over 1 MB is "
                                                                       "refused."));
        char* const piece = &input_[fed_];
        fed_ = std::min(fed_ + pieceSize, input_.size());
        setg(piece, piece, &input_[fed_]);
        return piece == egptr() ? traits_type::eof() : traits_type::to_int_type(*piece);
    }

    Document& document_;
    Context& context_;
    std::string input_;
    std::size_t fed_ = 0;
    std::size_t handled_ = 0;
    std::size_t lastScalar_ = 0;
};

/// yaml-cpp calls most slips an "illegal map value", so the line and the one before are searched for the usual ones.
Message explain(const YAML::Exception& error, std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return Message::tr("The file ends before its YAML does. Has it been cut short?");
    std::size_t start = offset;
    for (int lineEnds = 0; start > 0 && (text[start - 1] != '\n' || ++lineEnds < 2);)
        --start;
    const std::string_view lines = text.substr(start, text.find('\n', offset) - start);
    if (lines.find("\u00A0") != std::string_view::npos)
        return needsOrdinarySpaces();
    if (lines.starts_with('\t') || lines.find("\n\t") != std::string_view::npos)
        return Message::tr("This is not valid YAML, which is indented with spaces and not with tabs.");
    std::string cause = error.msg;
    std::ranges::replace(cause, hiddenBackslash, '\\');
    if (cause.starts_with(YAML::ErrorMsg::INVALID_ESCAPE)) // It quotes only the first byte of the character.
        for (; offset < text.size() && !unicode::startsCharacter(text[offset]); ++offset)
            cause += text[offset];
    return Message::tr("This is not valid YAML: %1.", cause);
}

} // namespace

void parseYaml(Document& document, Context& context) {
    YamlEvents events(document, context);
    std::istream stream(&events);
    try {
        YAML::Parser parser(stream);
        // A stray comma gives empty documents for ever.
        constexpr int mostEmptyDocuments = 8;
        for (int count = 0; parser.HandleNextDocument(events); ++count)
            if (count == mostEmptyDocuments)
                throw Refusal({&document.source(), document.source().text.size()},
                              Message::tr("The file goes on after its first YAML document."));
    } catch (const YAML::Exception& error) {
        const std::size_t size = document.source().text.size();
        const std::size_t offset = error.mark.is_null() ? size : static_cast<std::size_t>(error.mark.pos);
        throw Refusal({&document.source(), offset}, explain(error, document.source().text, offset));
    }
    events.checkLastQuote();
}

} // namespace accltl::importer::openapi
