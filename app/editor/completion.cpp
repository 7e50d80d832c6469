// A text that is being typed rarely parses, so the context is judged from a few tokens: the word before the cursor,
// the bracket that is open, and the keyword that began the declaration.
#include "editor/completion.h"

#include "editor/line_tokens.h"
#include "editor/symbols.h"

#include <QCoreApplication>

#include <map>

namespace accltl {
namespace {

using namespace std::string_view_literals;

class Offer {
    Q_DECLARE_TR_FUNCTIONS(accltl::Offer)
public:
    Offer(const Reading& reading, QStringList before, QString prefix)
        : reading_(reading), before_(std::move(before)), offer_{std::move(prefix), {}} {}

    Completions make() {
        if (!afterKeyword() && !afterDot() && !inBrackets())
            anywhere();
        return offer_;
    }

private:
    QString back(qsizetype distance) const { return before_.value(before_.size() - distance); }

    /// The keyword that began the declaration.
    QString declaration() const {
        for (qsizetype distance = 1; distance <= before_.size(); ++distance)
            if (isOneOf(back(distance), keywords::declarations) && back(distance + 1) != "(" &&
                back(distance + 1) != ",")
                return back(distance);
        return {};
    }

    bool afterKeyword() {
        static const std::map<QString, SymbolKind> expected{
            {"on", SymbolKind::relation},       {"key", SymbolKind::relation},
            {"fd", SymbolKind::relation},       {"disjoint", SymbolKind::relation},
            {"from", SymbolKind::relation},     {"relevant", SymbolKind::method},
            {"order", SymbolKind::method},      {"before", SymbolKind::method},
            {"flow", SymbolKind::method},       {"to", SymbolKind::query},
            {"answerable", SymbolKind::query},  {"contained", SymbolKind::query},
            {"in", SymbolKind::query},          {"nonempty", SymbolKind::automaton},
            {"without", SymbolKind::constraint}};
        if (const auto kind = expected.find(back(1)); kind != expected.end())
            addSymbols(kind->second);
        else if (back(1) == "expect")
            addKeywords(std::array{"yes"sv, "no"sv});
        else if (back(1) == "exact" || back(1) == "idempotent")
            addKeywords(std::array{"access"sv});
        else if (back(1) == "known") {
            addTypes();
            addSymbols(SymbolKind::relation);
        } else if (back(1) == ":" && back(3) == "check")
            addKeywords(keywords::checks);
        else if (back(1) == ":" && (declaration() == "relation" || declaration() == "type"))
            addTypes();
        else // A new name follows these.
            return isOneOf(back(1), keywords::declarations) || back(1) == "exists";
        return true;
    }

    bool afterDot() { return back(1) == "." && addColumns(back(2), {}); }

    bool inBrackets() {
        int depth = 0;
        for (qsizetype distance = 1; distance <= before_.size() && !isOneOf(back(distance), keywords::checks);
             ++distance) {
            depth += static_cast<int>(back(distance) == ")") - static_cast<int>(back(distance) == "(");
            if (depth >= 0)
                continue;
            const QString introducer = back(distance + 2);
            if (introducer == "relation" || introducer == "query")
                return true;
            if (back(1) != "(" && back(1) != ",")
                return back(1) == ":";
            return addColumns(back(distance + 1), introducer == "on" || introducer == "key" ? "" : ": ");
        }
        return false;
    }

    void anywhere() {
        const QString within = declaration();
        if (within == "type" && back(1) == ",")
            return;
        if (within == "query" || within == "dependency") {
            addSymbols(SymbolKind::relation);
            addSymbols(SymbolKind::query);
        } else if (within == "check" || within == "formula" || within == "constraint" || within == "automaton") {
            addAtoms();
        }
        if (within == "constraint") {
            addKeywords(keywords::constraints);
            addSymbols(SymbolKind::relation);
            if (const qsizetype dependency = before_.lastIndexOf("fd"); dependency > before_.lastIndexOf(within))
                addColumns(before_.value(dependency + 1), {});
        }
        if (before_.lastIndexOf("without") > before_.lastIndexOf(within))
            addSymbols(SymbolKind::constraint);
        addKeywords(keywords::declarations);
        if (!within.isEmpty()) {
            addKeywords(keywords::clauses);
            addKeywords(keywords::reserved);
            addKeywords(keywords::temporal);
        }
    }

    void add(const QString& text, const QString& note) {
        if (text.startsWith(offer_.prefix, Qt::CaseInsensitive))
            offer_.choices.push_back({text, note});
    }

    template <class Words>
    void addKeywords(const Words& words) {
        for (const std::string_view word : words)
            add(QString::fromUtf8(word), tr("keyword"));
    }

    void addSymbols(SymbolKind kind, const QString& pattern = "%1") {
        const QString note = nameOf(kind);
        for (const Symbol& symbol : reading_.symbols)
            if (symbol.kind == kind)
                add(pattern.arg(QString::fromStdString(symbol.name)), note);
    }

    void addTypes() {
        addSymbols(SymbolKind::type);
        addKeywords(keywords::types);
    }

    void addAtoms() {
        for (const SymbolKind kind : {SymbolKind::relation, SymbolKind::query}) {
            addSymbols(kind, "%1_post");
            addSymbols(kind, "%1_pre");
        }
        addSymbols(SymbolKind::method, "IsBind_%1");
        addSymbols(SymbolKind::formula);
    }

    /// False if the word names nothing that has columns.
    bool addColumns(const QString& word, const QString& suffix) {
        const std::string owner = word.toStdString();
        for (const Symbol& symbol : reading_.symbols) {
            const std::string& name = symbol.name;
            if (symbol.columns.empty() || owner.find(name) == std::string::npos ||
                (owner != name && owner != name + "_pre" && owner != name + "_post" && owner != "IsBind_" + name))
                continue;
            for (const Symbol::Column& column : symbol.columns)
                add(QString::fromStdString(column.name) + suffix, QString::fromStdString(column.type));
            return true;
        }
        return false;
    }

    const Reading& reading_;
    /// The tokens before the word that is being typed.
    QStringList before_;
    Completions offer_;
};

} // namespace

Completions completionsAfter(const QString& text, bool startsInComment, const Reading& reading) {
    std::vector<LineToken> tokens = tokensOf(text, startsInComment);
    QString prefix;
    if (!tokens.empty() && tokens.back().end() == text.size()) {
        const LineToken last = tokens.back();
        if (last.kind == TokenKind::comment || last.kind == TokenKind::unclosedComment ||
            last.kind == TokenKind::unclosedString)
            return {};
        if (last.in(text).front().isLetter() || last.in(text).front() == '_') {
            prefix = last.in(text).toString();
            tokens.pop_back();
        }
    }
    QStringList before;
    for (const LineToken& token : tokens)
        if (token.kind != TokenKind::comment)
            before.append(token.in(text).toString());
    return Offer(reading, before, prefix).make();
}

} // namespace accltl
