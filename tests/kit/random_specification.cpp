// Random choices are made in separate statements, since the order in which operands are evaluated is unspecified.

#include "kit/random_specification.h"

#include <algorithm>
#include <set>

namespace accltl::test {
namespace {

using Lines = std::vector<std::string>;

std::string joinedBy(const Lines& parts, const std::string& separator) {
    std::string text;
    for (const std::string& part : parts)
        text += (&part == parts.data() ? "" : separator) + part;
    return text;
}

class RandomFile {
public:
    RandomFile(unsigned seed, const Ingredients& ingredients) : random_(seed), ingredients_(ingredients) {}

    Lines write() && {
        writeSchema();
        if (!ingredients_.branching)
            writeConstraints();
        const bool grounded = ingredients_.dataflow && oneIn(2);
        const std::string question = ingredients_.branching ? "possible " + modal(2, true) : linearQuestion();
        lines_.push_back("check main: " + question + (grounded ? " grounded" : ""));
        return std::move(lines_);
    }

private:
    struct Access {
        std::size_t relation = 0;
        std::vector<std::size_t> inputs;
    };

    std::size_t below(std::size_t bound) { return random_() % bound; }
    bool oneIn(std::size_t count) { return below(count) == 0; }
    std::string oneOf(const Lines& choices) { return choices[below(choices.size())]; }
    std::string name(const char* stem, std::size_t i) const { return stem + std::to_string(i) + ingredients_.suffix; }
    std::string constant(bool boolean) {
        return boolean ? oneOf({"true", "false"}) : oneOf({"\"a\"", "\"a\"", "\"b\""});
    }

    void writeSchema() {
        relations_.resize(2 + below(2));
        for (std::size_t r = 0; r < relations_.size(); ++r) {
            Lines columns;
            for (std::size_t width = 1 + below(2); columns.size() < width;) {
                relations_[r].push_back(!columns.empty() && oneIn(4));
                columns.push_back(name("c", columns.size()) + (relations_[r].back() ? ": bool" : ""));
            }
            lines_.push_back("relation " + name("R", r) + "(" + joinedBy(columns, ", ") + ")");
        }
        for (std::size_t m = 0, count = relations_.size() + below(2); m < count; ++m) {
            Access& access = methods_.emplace_back(Access{m % relations_.size()});
            Lines inputs;
            for (std::size_t c = 0; c < relations_[access.relation].size(); ++c)
                if (oneIn(2)) {
                    access.inputs.push_back(c);
                    inputs.push_back(name("c", c));
                }
            lines_.push_back(oneOf({"", "", "", "exact ", "idempotent "}) + "access " + name("m", m) + " on " +
                             name("R", access.relation) + "(" + joinedBy(inputs, ", ") + ")");
        }
        if (oneIn(2))
            lines_.emplace_back("known string \"a\"");
        if (oneIn(5)) {
            Lines row;
            for (const bool boolean : relations_[0])
                row.push_back(constant(boolean));
            lines_.push_back("known " + name("R", 0) + "(" + joinedBy(row, ", ") + ")");
        }
    }

    void writeConstraints() {
        const auto add = [&](const std::string& rule) {
            lines_.push_back("constraint " + name("k", lines_.size()) + ": " + rule);
        };
        const auto firstColumn = [&](std::size_t relation) { return name("R", relation) + "." + name("c", 0); };
        if (oneIn(3))
            add("disjoint " + firstColumn(0) + ", " + firstColumn(1));
        for (std::size_t m = 0; m < methods_.size(); ++m) {
            if (oneIn(6))
                add("order " + name("m", (m + 1) % methods_.size()) + " before " + name("m", m));
            if (ingredients_.dataflow && std::ranges::count(methods_[m].inputs, 0) > 0 && oneIn(4))
                add("flow " + name("m", m) + "." + name("c", 0) + " from " + firstColumn(below(relations_.size())));
        }
        for (std::size_t r = 0; r < relations_.size(); ++r)
            if (ingredients_.inequality && relations_[r].size() > 1 && oneIn(2))
                add("key " + name("R", r) + "(" + name("c", below(2)) + ")");
        while (oneIn(3))
            add(temporal(1));
    }

    std::string atom(const std::string& head, const std::vector<bool>& booleans, std::set<std::string>& variables) {
        Lines terms;
        for (const bool boolean : booleans)
            terms.push_back(oneIn(5) ? constant(boolean)
                                     : *variables.insert(boolean ? "t" : oneOf({"x", "x", "y", "z"})).first);
        return head + "(" + joinedBy(terms, ", ") + ")";
    }

    std::string conjunction(const Lines& moments, Lines atoms, std::set<std::string>& variables) {
        for (std::size_t count = below(2) + (atoms.empty() ? 1 : 0); count > 0; --count) {
            const std::size_t r = below(relations_.size());
            const std::string head = name("R", r) + oneOf(moments);
            atoms.push_back(atom(head, relations_[r], variables));
        }
        if (ingredients_.inequality && variables.contains("x") && oneIn(2))
            atoms.emplace_back(variables.contains("y") ? "x != y" : "x != \"a\"");
        return joinedBy(atoms, " & ");
    }

    std::string sentence(bool testsBinding) {
        std::set<std::string> variables;
        Lines atoms;
        if (testsBinding) {
            const std::size_t m = below(methods_.size());
            std::vector<bool> booleans;
            for (const std::size_t input : methods_[m].inputs)
                booleans.push_back(relations_[methods_[m].relation][input]);
            atoms.push_back(atom("IsBind_" + name("m", m), booleans, variables));
        }
        const std::string body = conjunction({"_pre", "_post", "_post"}, std::move(atoms), variables);
        const Lines bound(variables.begin(), variables.end());
        return "(" + (bound.empty() ? "" : "exists " + joinedBy(bound, ", ") + ". ") + body + ")";
    }

    std::string literal() {
        const std::string sign = oneOf({"", "!"});
        if (oneIn(5))
            return sign + "IsBind_" + name("m", below(methods_.size()));
        if (ingredients_.dataflow && oneIn(4))
            return (ingredients_.negatedBindings ? sign : "") + sentence(true);
        // Sentences that come back make formulas that contradict themselves.
        if (sentences_.size() < 3)
            sentences_.push_back(sentence(false));
        return sign + oneOf(sentences_);
    }

    std::string temporal(std::size_t depth) {
        if (depth == 0)
            return literal();
        const std::string op = oneOf({"F", "F", "G", "G", "X", "WX", "U", "R", "W", "&", "|"});
        const std::string right = temporal(below(depth));
        const bool unary = op == "F" || op == "G" || op.back() == 'X';
        return "(" + (unary ? "" : temporal(below(depth)) + " ") + op + " " + right + ")";
    }

    std::string modal(std::size_t depth, bool mayChoose) {
        Lines parts;
        for (std::size_t count = 1 + below(3); count > 0; --count) {
            if (depth == 0 || oneIn(3))
                parts.push_back(literal());
            else if (mayChoose && oneIn(2))
                parts.push_back("EX " + modal(depth - 1, true));
            else
                parts.push_back("AX " + modal(mayChoose ? 0 : depth - 1, false));
        }
        return "(" + joinedBy(parts, oneIn(mayChoose ? 5 : 1) ? " | " : " & ") + ")";
    }

    std::string query(std::size_t number, bool hasHead) {
        std::set<std::string> variables;
        std::string body;
        while (body.empty() || (hasHead && !variables.contains("x"))) {
            variables.clear();
            body = conjunction({""}, {}, variables);
        }
        lines_.push_back("query " + name("Q", number) + (hasHead ? "(x)" : "") + " = " + body);
        return name("Q", number);
    }

    std::string linearQuestion() {
        const bool hasHead = oneIn(3);
        Lines parts;
        switch (below(5)) {
        case 0:
            parts.push_back(query(0, hasHead));
            return "contained " + parts.front() + " in " + query(1, hasHead);
        case 1:
            parts.push_back(name("m", below(methods_.size())));
            return "relevant " + parts.front() + " to " + query(0, hasHead);
        case 2:
            for (const char* move : {"s0 -> s1", "s1 -> s2", "s1 -> s0", "s1 -> s1"})
                parts.push_back(move + (" when " + literal()));
            lines_.push_back("automaton " + name("A", 0) + " { initial s0 accepting s2 " + joinedBy(parts, " ") + " }");
            return "nonempty " + name("A", 0);
        default:
            for (std::size_t count = 2 + below(2); count > 0; --count)
                parts.push_back(temporal(2));
            return "sat " + joinedBy(parts, " & ");
        }
    }

    std::mt19937 random_;
    const Ingredients& ingredients_;
    /// For each column, whether it is boolean. The first never is.
    std::vector<std::vector<bool>> relations_;
    std::vector<Access> methods_;
    Lines sentences_;
    Lines lines_;
};

Value randomValue(const Schema& schema, TypeId type, std::mt19937& random) {
    const std::vector<ConstantId>& values = schema.types[type].values;
    if (!values.empty())
        return schema.constants[values[random() % values.size()]];
    const auto choice = static_cast<std::int64_t>(random() % 3);
    if (schema.types[type].notation == Notation::integer)
        return {type, choice};
    return {type, std::string(1, static_cast<char>('a' + choice))};
}

} // namespace

std::vector<std::string> randomDeclarations(unsigned seed, const Ingredients& ingredients) {
    return RandomFile(seed, ingredients).write();
}

std::string textOf(const std::vector<std::string>& declarations) {
    return joinedBy(declarations, "\n") + "\n";
}

Path randomPath(const Schema& schema, std::size_t steps, std::mt19937& random) {
    Path path(steps);
    for (Step& step : path) {
        step.method = MethodId(random() % schema.methods.size());
        const Method& method = schema.methods[step.method];
        for (std::size_t slot = 0; slot < method.inputs.size(); ++slot)
            step.binding.push_back(randomValue(schema, schema.input(step.method, slot).type, random));
        // A long path returns rows rarely, or every query would hold from its first steps on.
        step.response.resize(random() % steps < 6 ? random() % 3 : 0);
        for (Row& row : step.response) {
            for (const Column& column : schema.relations[method.relation].columns)
                row.push_back(randomValue(schema, column.type, random));
            for (std::size_t slot = 0; slot < method.inputs.size(); ++slot)
                row[method.inputs[slot]] = step.binding[slot];
        }
    }
    return path;
}

} // namespace accltl::test
