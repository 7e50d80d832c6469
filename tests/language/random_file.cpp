#include "random_file.h"

#include <algorithm>
#include <random>
#include <vector>

namespace accltl::test {
namespace {

class FileInventor {
public:
    explicit FileInventor(unsigned seed) : random_(seed) {}

    std::string file() {
        std::vector<std::string> lines{
            "type key",
            "type Größe: int",
            R"(enum Tone { "a", "\"b\"\n" })",
            "relation R(type: key, U: key, n: Größe, tone: Tone, b: bool)",
            "relation F#(from: key)",
            pick({"", "exact ", "idempotent "}) + "access X on R(U, type)",
            "access all on F#()",
            "known key " + constant(),
            "known R(" + constant() + R"(, "k", -7, "a", true))",
            "query P(x) = " + alternatives("", "F#(x) & "),
            "query Q(y) = R(U: y) & P(" + term() + ") & " + body(""),
            "formula f = " + formula(2, false),
            "formula g = f U " + formula(2, true),
            "automaton A { initial s accepting t s -> t when " + formula(2, false) + " t -> s when !f }",
            "dependency d: R(type: x, U: y, n: n) -> " + pick({"x = y", "F#(z) & R(U: z, n: n)", "F#(x) & n = 1"}),
            "constraint c: " + pick({"key R(U, n)", "fd R: n -> b, U", "fd R: -> n", "order all before X", "g",
                                     "flow X.U from F#.from, R.U", "disjoint R.U, F#.from"}),
            "check one: " + pick({"sat ", "valid "}) + formula(4, true) +
                pick({"", " grounded", " without c expect no"}),
            "check two: " + pick({"nonempty A", "contained P in Q", "relevant X to Q", "relevant X(U: \"k\") to P",
                                  "possible EX f & AX (f -> EX !f)"}),
        };
        std::ranges::shuffle(lines, random_);
        std::string text;
        for (const std::string& line : lines)
            text += line + pick({"\n", " ", "; ", " /* */ "});
        return text;
    }

private:
    std::string pick(std::initializer_list<std::string> choices) { return choices.begin()[random_() % choices.size()]; }
    bool chance(unsigned oneIn) { return random_() % oneIn == 0; }

    std::string constant() { return pick({R"("k")", R"("")", R"("é\\ \u0001 “q” // /*")"}); }
    std::string term() { return pick({"x", "x", "y", "G", "_", constant()}); }

    std::string atom(const std::string& moment) {
        if (!moment.empty() && chance(5))
            return pick({"IsBind_all", "IsBind_X(" + term() + ", y)", "P" + moment + "(" + term() + ")"});
        return pick({"F#" + moment, "F#" + moment + "(" + term() + ")", "R" + moment + "(U: " + term() + ", n: 3)",
                     "R" + moment + "(x, " + term() + ", _, \"a\", false)"});
    }

    std::string body(const std::string& moment) {
        std::string text = atom(moment);
        while (chance(2))
            text += chance(4) ? " & (" + atom(moment) + " | " + atom(moment) + ")" : " & " + atom(moment);
        if (chance(3))
            text += " & R" + moment + "(type: x, U: y) & x" + pick({" = ", " != "}) + pick({"y", constant()});
        return text;
    }

    std::string alternatives(const std::string& moment, const std::string& start) {
        std::string text = start + body(moment);
        while (chance(3))
            text += " | " + start + body(moment);
        return text;
    }

    std::string formula(int depth, bool temporal) {
        if (depth == 0 || chance(6))
            return chance(3) ? pick({"true", "false", "F#_pre", "IsBind_X"})
                             : "(exists x, y, G. " + alternatives(pick({"_pre", "_post"}), "") + ")";
        const std::string operand = formula(depth - 1, temporal);
        if (chance(3))
            return (temporal ? pick({"!", "X ", "WX ", "F ", "G "}) : "not ") + operand;
        const std::string sign =
            temporal && chance(2) ? pick({" U ", " R ", " W "}) : pick({" & ", " | ", " -> ", " <-> "});
        const std::string both = operand + sign + formula(depth - 1, temporal);
        return chance(3) ? both : "(" + both + ")";
    }

    std::mt19937 random_;
};

} // namespace

std::string randomFileText(unsigned seed) {
    return FileInventor(seed).file();
}

} // namespace accltl::test
