#include "import/common/writer.h"

#include "import/common/words.h"
#include "language/printer.h"
#include "language/unicode.h"
#include "support/joined.h"

#include <unordered_map>

namespace accltl::importer {
namespace {

/// Hands out valid names, each once.
class NameScope {
public:
    std::string claim(std::string_view wish) {
        const std::string base = validName(wish);
        std::string name = base;
        while (!uses_.try_emplace(name, 1).second)
            name = base + "_" + std::to_string(++uses_[base]);
        return name;
    }

private:
    std::unordered_map<std::string, std::size_t> uses_;
};

/// In a formula, `forum_post` would read as the rows of `forum` after a step.
std::string unlikeAnAtom(std::string_view wish) {
    std::string name = validName(wish);
    if (name.ends_with("_pre") || name.ends_with("_post"))
        name += '_';
    return name.starts_with("IsBind_") ? "_" + name : name;
}

/// The names that a user knows from the source are given out first.
void settleNames(Draft& draft) {
    NameScope types, relations, methods, rules, checks;
    for (DraftType& type : draft.types)
        type.name = types.claim(type.name);
    for (DraftRelation& relation : draft.relations) {
        const std::string original = std::exchange(relation.name, relations.claim(unlikeAnAtom(relation.name)));
        if (relation.name != original)
            relation.notes.push_back(Message::tr("Its original name is “%1”.", original));
        NameScope columns;
        for (Column& column : relation.columns)
            column.name = columns.claim(column.name);
        for (DraftAccess& access : relation.accesses)
            access.name = methods.claim(access.name);
        for (DraftKey& key : relation.keys)
            key.name = rules.claim(key.name);
    }
    for (DraftDependency& dependency : draft.dependencies)
        dependency.name = rules.claim(dependency.name);
    for (DraftQuestion& question : draft.questions) {
        question.query = relations.claim(unlikeAnAtom(question.query));
        question.check = checks.claim(question.check);
    }
}

/// Spells the terms of one query or dependency.
class TermSpeller {
public:
    std::string spell(const DraftTerm& term) {
        if (term.constant)
            return print(*term.constant);
        std::string& name = names_[term.variable];
        if (name.empty())
            name = scope_.claim(term.variable);
        return name;
    }

private:
    NameScope scope_;
    std::unordered_map<std::string, std::string> names_;
};

class DraftWriter {
public:
    DraftWriter(const Draft& draft, const Message::Translator& translate, Context& context)
        : draft_(draft), translate_(translate), context_(context) {}

    std::string write() {
        comment(draft_.notes);
        gap();
        for (const TypeId type : draft_.types.ids())
            if (type > Schema::stringType)
                write(draft_.types[type]);
        for (const DraftRelation& relation : draft_.relations)
            write(relation);
        gap();
        for (const DraftDependency& dependency : draft_.dependencies)
            write(dependency);
        gap();
        for (const DraftKnown& known : draft_.known)
            declare(known.notes, "known " + draft_.types[known.value.type].name + " " + print(known.value),
                    known.onlyOffered);
        for (const DraftQuestion& question : draft_.questions)
            write(question);
        if (text_.ends_with("\n\n"))
            text_.pop_back();
        return std::move(text_);
    }

private:
    void gap() {
        if (!text_.empty() && !text_.ends_with("\n\n"))
            text_ += '\n';
    }

    /// A note may quote the source, whose line ends and control characters must not end the comment.
    void comment(const Notes& notes) {
        constexpr std::size_t width = 100;
        for (const Message& note : notes) {
            std::string words = unicode::replaced(note.text(translate_), U"\x85\u2028\u2029", ' ');
            std::ranges::replace_if(
                words, [](unsigned char byte) { return byte < ' '; }, ' ');
            std::string line = "//";
            for (const std::string& word : split(words, " ")) {
                if (line.size() + word.size() >= width && line.size() > width / 4)
                    text_ += std::exchange(line, "//") + '\n';
                line += ' ' + word;
            }
            text_ += line + '\n';
        }
    }

    void declare(const Notes& notes, const std::string& line, bool onlyOffered = false) {
        context_.poll(1 + line.size() / 16);
        context_.hold(line.size());
        comment(notes);
        text_.append(onlyOffered ? "// " : "").append(line) += '\n';
    }

    void write(const DraftType& type) {
        if (type.values.empty())
            return declare(type.notes, "type " + type.name + (type.notation == Notation::integer ? ": int" : ""));
        std::vector<std::string> values;
        for (const Literal& value : type.values)
            values.push_back(print(value));
        declare(type.notes, "enum " + type.name + " { " + joined(values, ", ") + " }");
    }

    static std::string withColumns(const DraftRelation& relation, const Positions& positions) {
        std::vector<std::string> names;
        for (const std::size_t position : positions)
            names.push_back(relation.columns[position].name);
        return relation.name + "(" + joined(names, ", ") + ")";
    }

    void write(const DraftRelation& relation) {
        std::vector<std::string> columns;
        for (const Column& column : relation.columns)
            columns.push_back(column.name +
                              (column.type == Schema::stringType ? "" : ": " + draft_.types[column.type].name));
        gap();
        declare(relation.notes, "relation " + relation.name + "(" + joined(columns, ", ") + ")");
        for (const DraftAccess& access : relation.accesses)
            declare(access.notes,
                    (access.mode == Mode::exact ? "exact access " : "access ") + access.name + " on " +
                        withColumns(relation, access.inputs),
                    access.onlyOffered);
        for (const DraftKey& key : relation.keys)
            declare({}, "constraint " + key.name + ": key " + withColumns(relation, key.columns));
    }

    std::string spell(const DraftAtom& atom, TermSpeller& speller) const {
        const DraftRelation& relation = draft_.relations[atom.relation];
        const bool complete = atom.terms.size() == relation.columns.size();
        if (atom.terms.empty() && !complete)
            return relation.name;
        std::vector<std::string> arguments;
        for (const auto& [position, term] : atom.terms)
            arguments.push_back((complete ? "" : relation.columns[position].name + ": ") + speller.spell(term));
        return relation.name + "(" + joined(arguments, ", ") + ")";
    }

    std::string spell(const DraftConjunction& conjunction, TermSpeller& speller) const {
        std::vector<std::string> parts;
        for (const DraftAtom& atom : conjunction.atoms)
            parts.push_back(spell(atom, speller));
        for (const auto& [left, right] : conjunction.equalities) {
            parts.push_back(speller.spell(left));
            parts.back() += " = " + speller.spell(right);
        }
        return joined(parts, " & ");
    }

    void write(const DraftDependency& dependency) {
        TermSpeller speller;
        const std::string premise = spell(dependency.premise, speller);
        declare(dependency.notes,
                "dependency " + dependency.name + ": " + premise + " -> " + spell(dependency.conclusion, speller));
    }

    void write(const DraftQuestion& question) {
        TermSpeller speller;
        std::vector<std::string> head;
        for (const std::string& variable : question.head)
            head.push_back(speller.spell({variable}));
        gap();
        declare(question.notes, "query " + question.query + (head.empty() ? "" : "(" + joined(head, ", ") + ")") +
                                    " = " + spell(question.body, speller));
        declare({}, "check " + question.check + ": answerable " + question.query);
    }

    const Draft& draft_;
    const Message::Translator& translate_;
    Context& context_;
    std::string text_;
};

} // namespace

std::string write(Draft draft, const Message::Translator& translate, Context& context) {
    settleNames(draft);
    return DraftWriter(draft, translate, context).write();
}

} // namespace accltl::importer
