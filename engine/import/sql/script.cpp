#include "import/sql/script.h"

#include "import/common/words.h"
#include "language/excerpt.h"

#include <array>

namespace accltl::importer::sql {
namespace {

/// Follows a statement far enough to tell whether a `;` ends it: the body of a routine has its own.
class Nesting {
public:
    explicit Nesting(const Token& first) : first_(first) {}

    void pass(const Token& token) {
        if (token.kind == TokenKind::sign)
            passSign(token);
        else if (token.kind == TokenKind::word)
            passWord(token);
        previous_ = token;
        ++passed_;
    }

    bool inRoutine() const { return phase_ == Phase::routine; }
    bool inBody() const { return inRoutine() && (blocks_ > 0 || !brackets_.empty()); }
    const Token& previous() const { return previous_; }

    void checkClosed(const Token& end) const {
        if (!brackets_.empty() && end.kind != TokenKind::end)
            throw Refusal(brackets_.back(), Message::tr("This bracket is not closed before its statement ends."));
        if (!brackets_.empty())
            throw neverClosed(brackets_.back(), ")");
        if (blocks_ > 0 && end.kind == TokenKind::end)
            throw neverClosed(first_.place, "END");
    }

private:
    enum class Phase : std::uint8_t { start, creating, routine, privileges, other };

    void passSign(const Token& token) {
        if (token.text == "(") {
            if (brackets_.size() == deepestNesting)
                throw nestedTooDeep(token.place);
            brackets_.push_back(token.place);
        } else if (token.text == ")") {
            if (brackets_.empty())
                throw Refusal(token.place, Message::tr("This bracket closes nothing."));
            brackets_.pop_back();
        }
    }

    void passWord(const Token& token) {
        if (phase_ == Phase::start)
            phase_ = token.is("create") ? Phase::creating : token.is("grant revoke") ? Phase::privileges : Phase::other;
        else if (phase_ == Phase::creating && token.is("trigger function procedure event rule"))
            phase_ = Phase::routine;
        else if (phase_ == Phase::creating &&
                 token.is("table index view type domain sequence schema database role user"))
            phase_ = previous_.is("= @") ? Phase::creating : Phase::other;
        else if (phase_ == Phase::other && passed_ > 1 && previous_.is("create alter") && token.is("table unique"))
            throw Refusal(previous_.place,
                          Message::tr("A “;” is missing before this statement, to end the one that starts with “%1”.",
                                      excerpt(first_.text)));
        else if (inRoutine() && brackets_.empty() && !previous_.is("."))
            passBlockWord(token);
    }

    void passBlockWord(const Token& token) {
        if (previous_.is("end") ? token.is("if loop while repeat") : token.is("begin case"))
            ++blocks_; // `END IF` takes back the END: its IF was not counted.
        else if (token.is("end"))
            --blocks_;
    }

    Token first_;
    Phase phase_ = Phase::start;
    std::vector<Place> brackets_;
    std::ptrdiff_t blocks_ = 0;
    Token previous_;
    std::size_t passed_ = 0;
};

struct DumpMarks {
    std::string_view opening;
    std::string_view closing;
};

constexpr std::array<DumpMarks, 5> dumpMarks{{
    {"-- PostgreSQL database cluster dump", "-- PostgreSQL database cluster dump complete"},
    {"-- PostgreSQL database dump", "-- PostgreSQL database dump complete"},
    {"-- MySQL dump ", "-- Dump completed"},
    {"-- MariaDB dump ", "-- Dump completed"},
    // Even without its comments, mysqldump puts back at the end what it has set at the start.
    {"SET @OLD_SQL_MODE=@@SQL_MODE", "SET SQL_MODE=@OLD_SQL_MODE"},
}};

bool mentions(const Statement& statement, std::string_view word) {
    return std::ranges::any_of(statement, [&](const Token& token) { return equalsIgnoringCase(token.value(), word); });
}

} // namespace

std::optional<Statement> Script::next() {
    for (Token first = nextInSchema_ ? *nextInSchema_ : lexer_.next(); first.kind != TokenKind::end;
         first = lexer_.next()) {
        if (first.kind == TokenKind::delimiter || first.is(";") || runClientCommand(first))
            continue;
        Statement statement = readFrom(first);
        obey(statement);
        return statement;
    }
    checkDumpIsComplete();
    return std::nullopt;
}

bool Script::runClientCommand(const Token& first) {
    if (!first.is("\\ . delimiter source"))
        return false;
    const std::string_view line = lexer_.takeLine();
    const std::vector<std::string> words = split(lowerCase(line), " \t;");
    const std::string command = words.empty() ? "" : words.front();
    if (first.is("delimiter")) {
        const std::size_t start = line.find_first_not_of(" \t");
        if (start == std::string_view::npos)
            throw Refusal(first.place, Message::tr("DELIMITER needs the new delimiter on the same line."));
        lexer_.setDelimiter(line.substr(start, line.find_first_of(" \t", start) - start));
    } else if (first.is("source") || isAmong(command, "i ir include include_relative read .")) {
        context_.warn(first.place, Message::tr("Skipped a command that reads another file. If that file declares "
                                               "tables, import the two together."));
    } else if (command == "copy" && std::ranges::count(words, "stdin") > 0) {
        lexer_.skipRows(first.place);
    }
    return true;
}

Statement Script::readFrom(Token token) {
    const Token first = token;
    const std::size_t kept = first.is("insert replace") ? 8 : mostParts;
    Statement statement;
    Nesting nesting(first);
    const bool inSchema = std::exchange(nextInSchema_, std::nullopt).has_value();
    for (; token.kind != TokenKind::end && token.kind != TokenKind::delimiter; token = lexer_.next()) {
        if (token.is(";") && !nesting.inBody() && !(nesting.inRoutine() && lexer_.hasOwnDelimiter()))
            break;
        if (token.is("create") && statement.size() > 2 && first.is("create") &&
            (inSchema || statement[1].is("schema"))) {
            nextInSchema_ = token;
            break;
        }
        if (statement.size() == mostParts)
            throw Refusal(first.place, Message::tr("A statement of over %1 words is refused.", mostParts));
        nesting.pass(token);
        if (statement.size() < kept)
            statement.push_back(token);
    }
    nesting.checkClosed(token);
    if (token.kind == TokenKind::end)
        checkLastStatement(statement, nesting.previous());
    statement.push_back({TokenKind::end, token.text, token.place});
    return statement;
}

/// People leave out the last `;`, but so does a file that was cut short.
void Script::checkLastStatement(const Statement& statement, const Token& last) {
    const bool endsWithOption = statement.size() > 2 && statement[statement.size() - 2].is("=");
    if (!last.is(") end commit ;") && !endsWithOption)
        throw Refusal(statement.front().place,
                      Message::tr("The file ends inside this statement. Has it been cut short? "
                                  "If the statement is complete, end it with “;”."));
    context_.warn(statement.front().place,
                  Message::tr("The last statement has no “;”. Make sure that the file has not been cut short."));
}

/// Some statements change how the rest of the file is to be read.
void Script::obey(const Statement& statement) {
    const Token& first = statement.front();
    if (first.is("copy") && mentions(statement, "stdin"))
        lexer_.skipRows(first.place);
    else if (first.is("set") && mentions(statement, "standard_conforming_strings"))
        lexer_.setBackslashEscapes(mentions(statement, "off"));
    else if (first.is("begin start"))
        openTransaction_ = first.place;
    else if (first.is("commit end"))
        openTransaction_.reset();
}

/// A dump that was cut between two statements is valid SQL, but lacks the end that its program writes.
void Script::checkDumpIsComplete() {
    if (openTransaction_)
        return context_.warn(*openTransaction_, Message::tr("This transaction is never committed. Make sure that the "
                                                            "file has not been cut short."));
    const std::string_view text = source_.text;
    for (const DumpMarks& marks : dumpMarks)
        if (const std::size_t start = text.rfind(marks.opening);
            start != std::string_view::npos && text.find(marks.closing, start) == std::string_view::npos)
            return context_.warn({&source_, text.size()},
                                 Message::tr("The dump lacks the “%1” that should end it. Make sure that the file has "
                                             "not been cut short.",
                                             marks.closing));
}

} // namespace accltl::importer::sql
