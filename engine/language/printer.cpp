// Values, atoms, sentences and formulas as text. Declarations are in declaration_printer.cpp.
#include "language/printer.h"

#include "language/lexer.h"
#include "language/unicode.h"
#include "language/writer.h"
#include "support/joined.h"

namespace accltl {
namespace {

void appendQuoted(std::string& text, std::string_view value) {
    constexpr std::string_view special = "\"\\\b\f\n\r\t";
    constexpr std::string_view escapes = "\"\\bfnrt";
    text += '"';
    for (std::size_t offset = 0; offset < value.size();) {
        const auto [code, bytes, valid] = unicode::characterAt(value, offset);
        const bool control = unicode::isControl(code) || code == U'\u2028' || code == U'\u2029';
        if (!control && valid && code != '"' && code != '\\')
            text.append(value, offset, bytes);
        else if (const std::size_t known = special.find(value[offset]); known != std::string_view::npos)
            text.append(1, '\\').append(1, escapes[known]);
        else
            text.append("\\u").append(unicode::codeName(code), 2);
        offset += bytes;
    }
    text += '"';
}

template <class Action>
std::string written(const Schema& schema, const PrintOptions& options, Action write) {
    language::Writer writer(schema, options);
    write(writer);
    return std::move(writer).text();
}

} // namespace

std::string_view keyword(CheckKind kind) {
    return keywords::checks[static_cast<std::size_t>(kind)];
}

std::string_view keyword(Verdict verdict) {
    return verdict == Verdict::yes ? "yes" : verdict == Verdict::no ? "no" : "unknown";
}

std::string validName(std::string_view name) {
    // It leaves room under the reader's limit for a caller's prefixes and suffixes.
    constexpr std::size_t longestMade = 400;
    const std::string whole = canonicalName(name);
    std::string valid;
    for (std::size_t offset = 0; offset < whole.size() && valid.size() < longestMade;) {
        const auto [code, bytes, isValid] = unicode::characterAt(whole, offset);
        if (valid.empty() && continuesName(code) && !startsName(code))
            valid += '_';
        if (continuesName(code))
            valid.append(whole, offset, bytes);
        else if (!valid.ends_with('_'))
            valid += '_';
        offset += bytes;
    }
    if (valid.empty() || valid == "_")
        return "unnamed";
    return keywords::has(keywords::reserved, valid) ? valid + '_' : valid;
}

void appendLiteral(std::string& text, const Literal& literal) {
    if (const bool* truth = std::get_if<bool>(&literal))
        text += *truth ? std::string_view("true") : std::string_view("false");
    else if (const std::int64_t* number = std::get_if<std::int64_t>(&literal))
        text += std::to_string(*number);
    else
        appendQuoted(text, std::get<std::string>(literal));
}

std::string print(const Literal& literal) {
    std::string text;
    appendLiteral(text, literal);
    return text;
}

std::string print(const Row& row) {
    std::string text = "(";
    for (const Value& value : row) {
        if (&value != &row.front())
            text += ", ";
        appendLiteral(text, value.literal);
    }
    return text += ')';
}

std::string printAccess(const Schema& schema, const Step& step) {
    return schema.methods[step.method].name + print(step.binding);
}

std::string print(const Schema& schema, const Step& step) {
    return printAccess(schema, step) + " -> {" +
           joined(step.response, ", ", [](const Row& row) { return print(row); }) + "}";
}

std::string print(const Schema& schema, Term term, std::span<const Variable> variables, const PrintOptions& options) {
    return written(schema, options, [&](language::Writer& writer) {
        writer.nameVariables(variables);
        writer.term(term);
    });
}

std::string print(const Schema& schema, const Atom& atom, std::span<const Variable> variables,
                  const PrintOptions& options) {
    return written(schema, options, [&](language::Writer& writer) {
        writer.nameVariables(variables);
        writer.atom(atom);
    });
}

std::string print(const Schema& schema, const Conjunction& conjunction, const PrintOptions& options) {
    return written(schema, options, [&](language::Writer& writer) { writer.conjunction(conjunction); });
}

std::string print(const Schema& schema, const Sentence& sentence, const PrintOptions& options) {
    return written(schema, options, [&](language::Writer& writer) { writer.sentence(sentence); });
}

std::string print(const Schema& schema, const Formulas& formulas, FormulaId formula, const PrintOptions& options) {
    const std::string* name = formulas.name(formula);
    return name != nullptr ? unicode::shortened(*name, options.longest)
                           : printDefinition(schema, formulas, formula, options);
}

std::string printDefinition(const Schema& schema, const Formulas& formulas, FormulaId formula,
                            const PrintOptions& options) {
    return written(schema, options, [&](language::Writer& writer) { writer.formula(formulas, formula); });
}

} // namespace accltl
