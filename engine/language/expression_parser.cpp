// Operator-precedence parsing: an operator waits on a stack until one that binds more loosely arrives. There is no
// recursion, so the depth of a formula asks nothing of the thread's stack.
#include "language/expression_parser.h"

#include "language/diagnostics.h"
#include "language/operators.h"

namespace accltl::language {
namespace {

class ExpressionParser {
public:
    ExpressionParser(Tokens& tokens, Dialect dialect) : tokens_(tokens), dialect_(dialect) {}

    Expression expression() && {
        do {
            while (prefix()) {
            }
            operand();
            while (openBrackets_ > 0 && tokens_.at(TokenKind::closeBracket))
                closeBracket();
        } while (infix());
        finishTighterThan(Level::bracket);
        if (openBrackets_ > 0) {
            const Position open = waiting_.back().node.place.begin;
            throw tokens_.unexpected(
                Message::tr("The bracket at line %1, column %2 needs its “)”.", open.line, open.column));
        }
        return std::move(result_);
    }

    Expression loneAtom() && {
        atom();
        return std::move(result_);
    }

private:
    struct Waiting {
        Level level;
        Node node;
    };

    static Node nodeAt(const Token& token, Node::Kind kind, Operator op = Operator::conjunction,
                       std::uint32_t count = 0) {
        return {.kind = kind, .op = op, .count = count, .name = {token.text, token.place}, .place = token.place};
    }

    bool atComparison() const {
        const TokenKind sign = tokens_.following().kind;
        return sign == TokenKind::equal || sign == TokenKind::unequal;
    }

    std::optional<Operator> temporalOperator(Level level) const {
        if (dialect_ == Dialect::formula && tokens_.at(TokenKind::name) && tokens_.current().text.size() <= 2)
            for (const OperatorSyntax& entry : operatorTable)
                if (entry.level == level && entry.sign == tokens_.current().text)
                    return entry.op;
        return std::nullopt;
    }

    void wait(Level level, const Node& node) {
        waiting_.push_back({level, node});
        if (std::max(openBrackets_, waiting_.size() - openBrackets_) > deepestNesting)
            throw SyntaxError{node.place, nestedTooDeep()};
    }

    bool prefix() {
        if (tokens_.at(TokenKind::openBracket)) {
            ++openBrackets_;
            wait(Level::bracket, nodeAt(tokens_.take(), Node::Kind::connective));
        } else if (tokens_.at(TokenKind::negation)) {
            wait(Level::prefix, nodeAt(tokens_.take(), Node::Kind::connective, Operator::negation, 1));
        } else if (tokens_.at(TokenKind::exists)) {
            quantifier();
        } else if (const std::optional<Operator> op = temporalOperator(Level::prefix); op && !atComparison()) {
            wait(Level::prefix, nodeAt(tokens_.take(), Node::Kind::connective, *op, 1));
        } else {
            return false;
        }
        return true;
    }

    void quantifier() {
        Node node = nodeAt(tokens_.take(), Node::Kind::quantifier);
        giveTerms(node, tokens_.commas([&] { return TermSyntax{TermSyntax::Kind::variable, tokens_.name()}; }));
        tokens_.closeList(TokenKind::dot, ".");
        result_.nodes.push_back(node);
        node.kind = Node::Kind::endOfQuantifier;
        wait(Level::quantifier, node);
    }

    void operand() {
        if (atComparison() || tokens_.at(TokenKind::string) || tokens_.at(TokenKind::integer)) {
            comparison();
        } else if (tokens_.at(TokenKind::truth) || tokens_.at(TokenKind::falsity)) {
            const Operator op = tokens_.at(TokenKind::truth) ? Operator::conjunction : Operator::disjunction;
            result_.nodes.push_back(nodeAt(tokens_.take(), Node::Kind::connective, op));
        } else if (tokens_.at("forall") && tokens_.following().kind == TokenKind::name && quantifies()) {
            throw SyntaxError{tokens_.current().place, Message::tr("There is no “forall”. Say instead that no "
                                                                   "counterexample exists, with “!(exists x. …)”.")};
        } else if (tokens_.at(TokenKind::name)) {
            atom();
        } else {
            throw tokens_.unexpected(dialect_ == Dialect::formula
                                         ? Message::tr("A formula is expected here, such as R_post(…) or IsBind_M.")
                                         : Message::tr("An atom is expected here, such as R(x, y)."));
        }
    }

    bool quantifies() const {
        Tokens ahead = tokens_;
        ahead.take();
        return ahead.following().kind == TokenKind::dot || ahead.following().kind == TokenKind::comma;
    }

    void comparison() {
        TermSyntax left = tokens_.term();
        if (!tokens_.at(TokenKind::equal) && !tokens_.at(TokenKind::unequal))
            throw tokens_.unexpected(Message::tr("A value that is not an argument has to be compared by “=” or “!=”."));
        const Node::Kind kind = tokens_.at(TokenKind::equal) ? Node::Kind::equality : Node::Kind::inequality;
        Node node = nodeAt(tokens_.take(), kind);
        node.place.begin = left.written.place.begin;
        giveTerms(node, {std::move(left), tokens_.term()});
        result_.nodes.push_back(node);
    }

    void atom() {
        Node node{.kind = Node::Kind::atom, .name = tokens_.name()};
        node.place = node.name.place;
        if (tokens_.at(TokenKind::openBracket))
            giveTerms(node, tokens_.bracketed([&] { return argument(); }));
        result_.nodes.push_back(node);
    }

    TermSyntax argument() {
        if (tokens_.following().kind != TokenKind::colon)
            return tokens_.term();
        const Name column = tokens_.name();
        tokens_.take();
        TermSyntax term = tokens_.term();
        term.column = column;
        return term;
    }

    void giveTerms(Node& node, std::vector<TermSyntax> terms) {
        node.firstTerm = static_cast<std::uint32_t>(result_.terms.size());
        node.count = static_cast<std::uint32_t>(terms.size());
        node.place.end = tokens_.endOfPrevious();
        std::ranges::move(terms, std::back_inserter(result_.terms));
    }

    void closeBracket() {
        finishTighterThan(Level::bracket);
        waiting_.pop_back();
        --openBrackets_;
        tokens_.take();
    }

    std::optional<Operator> infixOperator() const {
        switch (tokens_.current().kind) {
        case TokenKind::conjunction:
            return Operator::conjunction;
        case TokenKind::disjunction:
            return Operator::disjunction;
        case TokenKind::implication:
            return Operator::implication;
        case TokenKind::equivalence:
            return Operator::equivalence;
        default:
            // After a guard, `R -> s` is a transition from a state named R.
            return tokens_.following().kind == TokenKind::implication ? std::nullopt : temporalOperator(Level::until);
        }
    }

    bool infix() {
        const std::optional<Operator> op = infixOperator();
        if (!op)
            return false;
        const Level level = syntaxOf(*op).level;
        finishTighterThan(level);
        const Token sign = tokens_.take();
        if (isChain(*op) && !waiting_.empty() && waiting_.back().level == level)
            ++waiting_.back().node.count;
        else
            wait(level, nodeAt(sign, Node::Kind::connective, *op, 2));
        return true;
    }

    void finishTighterThan(Level level) {
        for (; !waiting_.empty() && waiting_.back().level > level; waiting_.pop_back()) {
            result_.nodes.push_back(waiting_.back().node);
            result_.nodes.back().place.end = tokens_.endOfPrevious();
        }
    }

    Tokens& tokens_;
    Dialect dialect_;
    Expression result_;
    std::vector<Waiting> waiting_;
    std::size_t openBrackets_ = 0;
};

} // namespace

Expression parseExpression(Tokens& tokens, Dialect dialect) {
    return ExpressionParser(tokens, dialect).expression();
}

Expression parseAtom(Tokens& tokens) {
    return ExpressionParser(tokens, Dialect::query).loneAtom();
}

} // namespace accltl::language
