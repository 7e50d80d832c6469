#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <vector>

namespace accltl::test {

/// Writes the parts of a small random file. The same seed gives the same text on every machine.
class RandomSchema {
public:
    explicit RandomSchema(unsigned seed) : random_(seed) {
        const std::vector<Texts> palettes{{"A"}, {"A", "A", "B"}, {"A", "A", "bool"}, {"A", "B", "C"}};
        const Texts& types = palettes[below(palettes.size())];
        relations_.resize(2 + below(3));
        for (Texts& columns : relations_)
            for (std::size_t width = 1 + below(2) + below(2); width > 0; --width)
                columns.push_back(types[below(types.size())]);
    }

    std::size_t below(std::size_t bound) { return random_() % bound; }

    /// Types, relations R0, R1, …, methods m0, m1, …, and what is known.
    std::string schema() {
        std::string text = "type A, B, C\n";
        for (std::size_t relation = 0; relation < relations_.size(); ++relation) {
            Texts columns;
            for (const std::string& type : relations_[relation])
                columns.push_back(column(columns.size()) + ": " + type);
            text += "relation " + applied(relation, columns) + "\n";
            for (std::size_t count = (below(5) + 2) / 3; count > 0; --count)
                text += method(relation);
        }
        if (below(2) == 0)
            text += "known A \"a\"\n";
        if (below(5) == 0)
            text += "known " + atom(below(relations_.size()), [&](const auto& type) { return constant(type); }) + "\n";
        return text;
    }

    /// With one atom on each side, of which the right one may be an equality.
    std::string linearDependency() {
        Texts used;
        const std::string body = atomOver("xyz", used);
        const std::string start = "dependency d" + std::to_string(names_++) + ": " + body + " -> ";
        if (below(8) == 0 && !used.empty()) {
            const std::string& left = used[below(used.size())];
            const std::string& right = used[below(used.size())];
            const bool comparable = left != right && left.substr(1) == right.substr(1);
            return start + left + " = " + (comparable ? right : constant(left.substr(1))) + "\n";
        }
        return start + atomOver("xyzuv", used) + "\n";
    }

    std::string query(const std::string& name) {
        Texts used;
        std::string body = conjunction(used);
        const std::string head = used.empty() || below(2) == 0 ? "" : used[below(used.size())];
        Texts usedByOther;
        const std::string other = conjunction(usedByOther);
        if (below(3) == 0 && (head.empty() || std::ranges::count(usedByOther, head) > 0))
            body += " | " + other;
        return "query " + name + (head.empty() ? "" : "(" + head + ")") + " = " + body + "\n";
    }

    /// A key, an order, a flow, or nothing.
    std::string constraint() {
        const std::string start = "constraint k" + std::to_string(names_++) + ": ";
        const std::size_t kind = below(4);
        if (kind == 0 && relations_.front().size() > 1)
            return start + "key R0(c0)\n";
        if (kind == 1 && methods_ > 1)
            return start + "order m" + std::to_string(1 + below(methods_ - 1)) + " before m0\n";
        if (kind == 2 && !flow_.empty())
            return start + flow_ + "\n";
        return "";
    }

private:
    using Texts = std::vector<std::string>;

    static std::string column(std::size_t position) { return "c" + std::to_string(position); }

    static std::string applied(std::size_t relation, const Texts& arguments) {
        std::string text = "R" + std::to_string(relation) + "(";
        for (const std::string& argument : arguments)
            text += (text.back() == '(' ? "" : ", ") + argument;
        return text + ")";
    }

    std::string constant(const std::string& type) {
        const bool first = below(2) == 0;
        return type == "bool" ? (first ? "true" : "false") : (first ? "\"a\"" : "\"b\"");
    }

    std::string method(std::size_t relation) {
        const std::string name = "m" + std::to_string(methods_++);
        Texts inputs;
        for (std::size_t position = 0; position < relations_[relation].size(); ++position) {
            if (below(5) >= 2)
                continue;
            inputs.push_back(column(position));
            if (relations_[relation][position] == relations_.front().front())
                flow_ = "flow " + name + "." + inputs.back() + " from R0.c0";
        }
        return (below(3) == 0 ? "exact access " : "access ") + name + " on " + applied(relation, inputs) + "\n";
    }

    template <class TermMaker>
    std::string atom(std::size_t relation, TermMaker term) {
        Texts terms;
        for (const std::string& type : relations_[relation])
            terms.push_back(term(type));
        return applied(relation, terms);
    }

    /// A variable is one of the letters, followed by its type.
    std::string atomOver(const std::string& letters, Texts& used) {
        return atom(below(relations_.size()), [&](const std::string& type) {
            if (below(type == "bool" ? 2 : 12) == 0)
                return constant(type);
            return used.emplace_back(letters[below(letters.size())] + type);
        });
    }

    std::string conjunction(Texts& used) {
        std::string text = atomOver("xyz", used);
        for (std::size_t more = below(3); more > 0; --more)
            text += " & " + atomOver("xyzu", used);
        return text;
    }

    std::mt19937 random_;
    std::vector<Texts> relations_;
    std::size_t methods_ = 0;
    std::size_t names_ = 0;
    std::string flow_;
};

} // namespace accltl::test
