#include "language/declaration_parser.h"

#include "language/excerpt.h"
#include "language/expression_parser.h"
#include "language/spelling.h"

namespace accltl::language {
namespace {

class DeclarationParser {
public:
    DeclarationParser(Tokens& tokens, std::vector<Declaration>& declarations)
        : tokens_(tokens), declarations_(declarations) {}

    void parse(std::string_view keyword) {
        if (keyword == "type")
            types();
        else if (keyword == "enum")
            declare(SymbolKind::type, &DeclarationParser::enumeration);
        else if (keyword == "relation")
            declare(SymbolKind::relation, &DeclarationParser::relation);
        else if (keyword == "known")
            declarations_.push_back({.body = known()});
        else if (keyword == "query")
            declare(SymbolKind::query, &DeclarationParser::query);
        else if (keyword == "formula")
            declare(SymbolKind::formula, &DeclarationParser::formula);
        else if (keyword == "automaton")
            declare(SymbolKind::automaton, &DeclarationParser::automaton);
        else if (keyword == "constraint")
            declare(SymbolKind::constraint, &DeclarationParser::constraint);
        else if (keyword == "dependency")
            declare(SymbolKind::dependency, &DeclarationParser::dependency);
        else if (keyword == "check")
            declare(SymbolKind::check, &DeclarationParser::check);
        else
            method(keyword == "exact" ? Mode::exact : keyword == "idempotent" ? Mode::idempotent : Mode::plain);
    }

private:
    template <class Body>
    Body& declare(SymbolKind kind, Body (DeclarationParser::*readBody)()) {
        declarations_.push_back({kind, tokens_.name()});
        return declarations_.back().body.emplace<Body>((this->*readBody)());
    }

    std::vector<Name> names() {
        return tokens_.commas([&] { return tokens_.name(); });
    }

    std::vector<Name> bracketedNames() {
        return tokens_.bracketed([&] { return tokens_.name(); });
    }

    std::vector<TermSyntax> literals() {
        return tokens_.commas([&] { return tokens_.literal(); });
    }

    std::optional<Name> annotation() {
        return tokens_.accept(TokenKind::colon) ? std::optional(tokens_.name()) : std::nullopt;
    }

    void types() {
        do
            declarations_.push_back({SymbolKind::type, tokens_.name()});
        while (tokens_.accept(TokenKind::comma));
        const TypeSyntax body{annotation()};
        for (Declaration& declaration : declarations_)
            declaration.body = body;
    }

    EnumSyntax enumeration() {
        tokens_.need(TokenKind::openBrace, "{");
        EnumSyntax body{literals()};
        tokens_.closeList(TokenKind::closeBrace, "}");
        return body;
    }

    RelationSyntax relation() {
        RelationSyntax body;
        body.columns = tokens_.bracketed([&] {
            const Name column = tokens_.name();
            body.types.push_back(annotation());
            return column;
        });
        return body;
    }

    void method(Mode mode) {
        if (mode != Mode::plain)
            tokens_.need("access");
        declare(SymbolKind::method, &DeclarationParser::access).mode = mode;
    }

    AccessSyntax access() {
        tokens_.need("on");
        const Name relation = tokens_.name();
        if (!tokens_.at(TokenKind::openBracket))
            throw tokens_.unexpected(
                Message::tr("List the input columns in brackets, or write “%1()” if there are none.", relation.text));
        return {.relation = relation, .inputs = bracketedNames()};
    }

    KnownSyntax known() {
        if (tokens_.at(TokenKind::string) || tokens_.at(TokenKind::integer))
            throw tokens_.unexpected(Message::tr("The type comes first, as in: known string \"text\"."));
        const Name owner = tokens_.name();
        if (!tokens_.at(TokenKind::openBracket))
            return {owner, false, literals()};
        return {owner, true, tokens_.bracketed([&] { return tokens_.literal(); })};
    }

    QuerySyntax query() {
        std::vector<Name> head = tokens_.at(TokenKind::openBracket) ? bracketedNames() : std::vector<Name>();
        tokens_.need(TokenKind::equal, "=");
        return {std::move(head), parseExpression(tokens_, Dialect::query)};
    }

    FormulaSyntax formula() {
        tokens_.need(TokenKind::equal, "=");
        return {parseExpression(tokens_, Dialect::formula)};
    }

    AutomatonSyntax automaton() {
        AutomatonSyntax body;
        tokens_.need(TokenKind::openBrace, "{");
        while (!tokens_.accept(TokenKind::closeBrace)) {
            if (tokens_.following().kind == TokenKind::implication)
                body.transitions.push_back(transition());
            else if (tokens_.accept("initial"))
                std::ranges::copy(names(), std::back_inserter(body.initial));
            else if (tokens_.accept("accepting"))
                std::ranges::copy(names(), std::back_inserter(body.accepting));
            else
                throw tokens_.unexpected(Message::tr("An automaton has “initial”, “accepting” and transitions such as "
                                                     "“s0 -> s1 when …”, and ends with “}”."));
        }
        return body;
    }

    AutomatonSyntax::Transition transition() {
        const Name source = tokens_.name();
        tokens_.take();
        const Name target = tokens_.name();
        tokens_.need("when");
        return {source, target, parseExpression(tokens_, Dialect::formula)};
    }

    ColumnSyntax column() {
        const Name owner = tokens_.name();
        if (!tokens_.accept(TokenKind::dot))
            throw tokens_.unexpected(Message::tr("Name a column after a dot, as in “%1.column”.", owner.text));
        return {owner, tokens_.name()};
    }

    std::vector<ColumnSyntax> columns() {
        return tokens_.commas([&] { return column(); });
    }

    ConstraintSyntax constraint() {
        colonAfterName();
        if (tokens_.accept("disjoint"))
            return {DisjointSyntax{columns()}};
        if (tokens_.accept("key"))
            return {FdSyntax{tokens_.name(), bracketedNames()}};
        if (tokens_.accept("fd"))
            return {functionalDependency()};
        if (tokens_.accept("order")) {
            const Name first = tokens_.name();
            tokens_.need("before");
            return {OrderSyntax{first, tokens_.name()}};
        }
        if (tokens_.accept("flow")) {
            const ColumnSyntax input = column();
            tokens_.need("from");
            return {FlowSyntax{input, columns()}};
        }
        return {constraintFormula()};
    }

    Expression constraintFormula() {
        const Token first = tokens_.current();
        Expression formula = parseExpression(tokens_, Dialect::formula);
        const bool wordThenWord = formula.nodes.size() == 1 && tokens_.at(TokenKind::name) && !tokens_.startsLine() &&
                                  !keywords::has(keywords::declarations, tokens_.current().text);
        if (wordThenWord && tokens_.endOfPrevious() == first.place.end)
            throw SyntaxError{first.place,
                              Speller(first.text, keywords::constraints)
                                  .explain(Message::tr("“%1” is no kind of constraint.", excerpt(first.text)),
                                           Message::tr("Write disjoint, key, fd, order, flow or a formula."))};
        return formula;
    }

    FdSyntax functionalDependency() {
        FdSyntax rule{tokens_.name()};
        tokens_.need(TokenKind::colon, ":");
        if (!tokens_.at(TokenKind::implication))
            rule.left = names();
        tokens_.closeList(TokenKind::implication, "->");
        rule.right = names();
        return rule;
    }

    DependencySyntax dependency() {
        colonAfterName();
        return {parseExpression(tokens_, Dialect::query)};
    }

    void colonAfterName() {
        if (!tokens_.accept(TokenKind::colon))
            throw tokens_.unexpected(Message::tr("This declaration starts with a name of its own and a “:”."));
    }

    /// The place in the list of the word that comes next.
    template <class Words>
    std::size_t oneOf(const Words& words, const Message& expectation) {
        for (std::size_t i = 0; i < words.size(); ++i)
            if (tokens_.accept(words[i]))
                return i;
        const Speller speller(tokens_.at(TokenKind::name) ? tokens_.current().text : "", words);
        throw tokens_.unexpected(speller.explain(expectation));
    }

    CheckSyntax check() {
        colonAfterName();
        CheckSyntax body{static_cast<CheckKind>(oneOf(
            keywords::checks,
            Message::tr("A check is one of sat, valid, nonempty, contained, relevant, answerable and possible.")))};
        switch (body.kind) {
        case CheckKind::contained:
            body.subjects.push_back(tokens_.name());
            tokens_.need("in");
            body.subjects.push_back(tokens_.name());
            break;
        case CheckKind::relevant:
            body.formula = parseAtom(tokens_);
            tokens_.need("to");
            [[fallthrough]];
        case CheckKind::nonempty:
        case CheckKind::answerable:
            body.subjects.push_back(tokens_.name());
            break;
        default:
            body.formula = parseExpression(tokens_, Dialect::formula);
        }
        while (clause(body)) {
        }
        return body;
    }

    bool clause(CheckSyntax& check) {
        using namespace std::string_view_literals;
        const Span place = tokens_.current().place;
        if (tokens_.accept("grounded")) {
            check.grounded = true;
        } else if (tokens_.accept("without")) {
            std::ranges::copy(names(), std::back_inserter(check.without));
        } else if (tokens_.accept("expect")) {
            if (check.expected)
                throw SyntaxError{place, Message::tr("This check has an “expect” already. Remove one of the two.")};
            check.expected =
                static_cast<Verdict>(oneOf(std::array{"yes"sv, "no"sv}, Message::tr("Expect either “yes” or “no”.")));
        } else {
            return false;
        }
        return true;
    }

    Tokens& tokens_;
    std::vector<Declaration>& declarations_;
};

} // namespace

void parseDeclaration(Tokens& tokens, std::string_view keyword, std::vector<Declaration>& declarations) {
    DeclarationParser(tokens, declarations).parse(keyword);
}

} // namespace accltl::language
