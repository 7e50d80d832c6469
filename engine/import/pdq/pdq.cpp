// PDQ's schemas are in the paper's terms already, so this is a translation without guesses. PDQ's cases join columns
// and write constants without regard to the declared Java types, so every column is a string.

#include "import/pdq/pdq.h"

#include "import/common/words.h"
#include "import/pdq/element.h"
#include "language/excerpt.h"

#include <set>

namespace accltl::importer::pdq {
namespace {

std::set<std::string> variablesOf(const std::vector<DraftAtom>& atoms) {
    std::set<std::string> variables;
    for (const DraftAtom& atom : atoms)
        for (const auto& [position, term] : atom.terms)
            if (!term.constant)
                variables.insert(term.variable);
    return variables;
}

std::optional<std::size_t> positionOf(const DraftRelation& relation, const std::string& column) {
    const auto found = std::ranges::find(relation.columns, column, &Column::name);
    return found == relation.columns.end() ? std::nullopt
                                           : std::optional<std::size_t>(found - relation.columns.begin());
}

Element onlyPart(const Element& whole, std::string_view tags, std::string_view wanted) {
    std::vector<Element> parts = whole.children(tags);
    std::erase_if(parts, [&](const Element& part) { return !isAmong(part.tag(), wanted); });
    if (parts.size() != 1)
        throw Refusal(whole.place(), Message::tr("<%1> needs exactly one <%2>.", whole.tag(), split(wanted, " ")[0]));
    return parts.front();
}

class PdqReader {
public:
    explicit PdqReader(Context& context) : context_(context) {}

    Draft read(const std::vector<XmlFile>& files) {
        for (const XmlFile& file : files)
            readRoot(file.root());
        if (draft_.relations.empty())
            throw Refusal(files.front().root().place(),
                          query_ ? Message::tr("A PDQ query needs its schema. Import the two files together.")
                                 : Message::tr("The schema declares no relation."));
        for (const auto& [relation, element] : foreignKeys_)
            readForeignKey(relation, element);
        for (const Element& dependency : dependencies_)
            readDependency(dependency);
        draft_.notes = {Message::tr("Imported from PDQ. Views are relations, methods are exact, and values compare "
                                    "as text.")};
        if (query_) {
            readQuery(*query_);
        } else {
            context_.warn(files.front().root().place(),
                          Message::tr("No query came with this schema, so the checks ask for whole relations."));
            for (const RelationId relation : draft_.relations.ids())
                draft_.questions.push_back(draft_.askForRows(relation));
        }
        return std::move(draft_);
    }

private:
    void readRoot(const Element& root) {
        if (root.tag() == "query") {
            if (std::exchange(query_, root))
                throw Refusal(root.place(), Message::tr("This is a second query. Import one query at a time."));
            return;
        }
        if (root.tag() != "schema")
            throw Refusal(root.place(), Message::tr("A PDQ file starts with <schema> or <query>, not with <%1>.",
                                                    excerpt(root.tag())));
        for (const Element& part : root.children("relations dependencies sources")) {
            if (part.tag() == "relations")
                for (const Element& relation : part.children("relation view"))
                    readRelation(relation);
            else if (part.tag() == "dependencies")
                std::ranges::copy(part.children("dependency"), std::back_inserter(dependencies_));
        }
    }

    void readRelation(const Element& element) {
        context_.poll();
        DraftRelation relation{.name = element.required("name")};
        const std::vector<Element> parts =
            element.children("attribute access-method primaryKey foreign-key dependency static-input");
        for (const Element& part : parts)
            if (part.tag() == "attribute")
                relation.columns.push_back({part.required("name"), Schema::stringType});
        if (relation.columns.empty() && element.has("source"))
            throw Refusal(element.place(),
                          Message::tr("“%1” takes its attributes from a connection, which an import never opens. "
                                      "List them here as <attribute> elements.",
                                      relation.name));
        const auto [entry, isNew] = relations_.try_emplace(relation.name, RelationId(draft_.relations.size()));
        if (isNew)
            draft_.relations.add(relation);
        else if (draft_.relations[entry->second].columns.size() != relation.columns.size())
            throw Refusal(element.place(),
                          Message::tr("“%1” is declared again, with another number of attributes.", relation.name));
        readParts(entry->second, parts);
    }

    void readParts(RelationId id, const std::vector<Element>& parts) {
        DraftRelation& relation = draft_.relations[id];
        std::set<std::size_t> key;
        for (const Element& part : parts) {
            context_.poll();
            if (part.tag() == "access-method")
                relation.accesses.push_back(readMethod(relation, part));
            else if (part.tag() == "foreign-key")
                foreignKeys_.emplace_back(id, part);
            else if (part.tag() == "dependency")
                dependencies_.push_back(part);
            else if (part.tag() == "primaryKey")
                for (const std::string& column : split(part.text(), ", \t\n")) {
                    const std::optional<std::size_t> position = positionOf(relation, column);
                    if (!position)
                        throw Refusal(part.place(), Message::tr("“%1” has no column “%2”.", relation.name, column));
                    key.insert(*position);
                }
        }
        if (!key.empty())
            addKey(id, key);
    }

    DraftAccess readMethod(const DraftRelation& relation, const Element& element) {
        element.expectAttributes("name inputs type cost", context_);
        DraftAccess access{
            element.has("name") ? element.attribute("name") : relation.name + "_access", {}, Mode::exact};
        for (const std::string& input : split(element.attribute("inputs"), ", ")) {
            const std::optional<std::int64_t> position = integerOf(input);
            if (!position || *position < 0 || std::cmp_greater_equal(*position, relation.columns.size()))
                throw Refusal(element.place(),
                              Message::tr("“%1” is no position in “%2”: inputs count from 0, and stay below %3.",
                                          excerpt(input), relation.name, relation.columns.size()));
            if (std::ranges::count(access.inputs, static_cast<std::size_t>(*position)) == 0)
                access.inputs.push_back(static_cast<std::size_t>(*position));
        }
        return access;
    }

    /// PDQ reasons with its keys, and `answerable` reads only dependencies, so a key becomes those too.
    void addKey(RelationId id, const std::set<std::size_t>& key) {
        DraftRelation& relation = draft_.relations[id];
        relation.keys.push_back({relation.name + "_key", {key.begin(), key.end()}});
        DraftAtom one{id};
        for (const std::size_t position : key)
            one.terms[position] = {"k" + std::to_string(position + 1)};
        for (std::size_t position = 0; position < relation.columns.size(); ++position) {
            if (key.contains(position))
                continue;
            context_.poll(key.size());
            context_.hold(2 * key.size() * sizeof(DraftTerm));
            DraftConjunction premise{{one, one}};
            const DraftTerm x = premise.atoms[0].terms[position] = {"x"}, y = premise.atoms[1].terms[position] = {"y"};
            draft_.dependencies.push_back(
                {relation.name + "_key_fixes_" + relation.columns[position].name, premise, {{}, {{x, y}}}});
        }
    }

    void readForeignKey(RelationId from, const Element& element) {
        const auto target = relations_.find(element.attribute("foreignRelationName"));
        const std::vector<Element> references = element.children("References");
        Positions columns, targets;
        for (const Element& reference : references) {
            if (target == relations_.end())
                break;
            const auto local = positionOf(draft_.relations[from], reference.attribute("LocalAttributeName"));
            const auto foreign =
                positionOf(draft_.relations[target->second], reference.attribute("ForeignAttributeName"));
            if (local && foreign) {
                columns.push_back(*local);
                targets.push_back(*foreign);
            }
        }
        if (columns.empty() || columns.size() != references.size())
            return context_.warn(element.place(), Message::tr("Skipped a foreign key that does not name a declared "
                                                              "relation and attributes on both sides."));
        draft_.dependencies.push_back(draft_.inclusion(from, columns, target->second, targets));
    }

    /// A nameless variable is nothing.
    static std::optional<DraftTerm> readTerm(const Element& element) {
        if (element.tag() == "constant")
            return DraftTerm{{}, element.required("value")};
        const std::string name = element.attribute("name");
        return name.empty() ? std::nullopt : std::optional(DraftTerm{name});
    }

    bool isEquality(const Element& atom) const {
        return atom.attribute("name") == "EQUALITY" && !relations_.contains("EQUALITY");
    }

    /// Why an atom of this body or head does not fit the schema, if one does not.
    std::optional<Refusal> misfit(const Element& conjunction) const {
        for (const Element& atom : conjunction.children("atom")) {
            const std::string name = atom.required("name");
            const auto found = relations_.find(name);
            if (found == relations_.end() && !isEquality(atom))
                return Refusal(atom.place(), Message::tr("The schema declares no relation “%1”.", name));
            const std::size_t arity = isEquality(atom) ? 2 : draft_.relations[found->second].columns.size();
            if (const std::size_t given = atom.children("variable constant").size(); given != arity)
                throw Refusal(atom.place(),
                              Message::tr("The number of terms of “%1” must be %2, not %3.", name, arity, given));
        }
        return std::nullopt;
    }

    /// An equality may compare the variables of these atoms and those of `outer`.
    DraftConjunction readConjunction(const Element& element, const std::vector<DraftAtom>& outer = {}) {
        DraftConjunction conjunction;
        std::vector<Element> equalities;
        for (const Element& atom : element.children("atom")) {
            context_.poll();
            if (isEquality(atom)) {
                equalities.push_back(atom);
                continue;
            }
            conjunction.atoms.push_back({relations_.at(atom.attribute("name"))});
            const std::vector<Element> terms = atom.children("variable constant");
            for (std::size_t position = 0; position < terms.size(); ++position)
                if (const std::optional<DraftTerm> term = readTerm(terms[position]))
                    conjunction.atoms.back().terms[position] = *term;
        }
        if (conjunction.atoms.empty() && (outer.empty() || equalities.empty()))
            throw Refusal(element.place(), Message::tr("<%1> needs an atom of a relation.", element.tag()));
        const std::set<std::string> bound = variablesOf(outer.empty() ? conjunction.atoms : outer);
        for (const Element& equality : equalities) {
            const std::vector<Element> sides = equality.children("variable constant");
            conjunction.equalities.emplace_back(readBound(sides[0], bound), readBound(sides[1], bound));
        }
        return conjunction;
    }

    static DraftTerm readBound(const Element& element, const std::set<std::string>& bound) {
        const DraftTerm term = readTerm(element).value_or(DraftTerm{});
        if (!term.constant && !bound.contains(term.variable))
            throw Refusal(element.place(), Message::tr("The variable “%1” is in no atom of the body.", term.variable));
        return term;
    }

    void readDependency(const Element& element) {
        const Element body = onlyPart(element, "body head", "body"), head = onlyPart(element, "body head", "head");
        const std::string name = "rule" + std::to_string(++dependenciesSeen_);
        for (const Element& side : {body, head})
            if (const std::optional<Refusal> fault = misfit(side))
                return context_.warn(fault->place, Message::tr("Skipped a dependency. %1", fault->message));
        const DraftConjunction premise = readConjunction(body), conclusion = readConjunction(head, premise.atoms);
        if (!conclusion.atoms.empty())
            draft_.dependencies.push_back({name, premise, {conclusion.atoms}});
        for (const auto& equality : conclusion.equalities)
            draft_.dependencies.push_back({name, premise, {{}, {equality}}});
    }

    void readQuery(const Element& element) {
        constexpr std::string_view parts = "body head free-variables";
        const Element body = onlyPart(element, parts, "body"), head = onlyPart(element, parts, "head free-variables");
        if (const std::optional<Refusal> fault = misfit(body))
            throw Refusal(*fault);
        DraftQuestion question{"main", head.has("name") ? head.attribute("name") : "Q", {}, readConjunction(body)};
        const std::set<std::string> bound = variablesOf(question.body.atoms);
        std::set<std::string> listed;
        const std::vector<Element> terms = head.children("variable constant");
        for (const Element& each : terms)
            if (const DraftTerm term = readBound(each, bound); !term.constant && listed.insert(term.variable).second)
                question.head.push_back(term.variable);
        if (question.head.size() < terms.size())
            question.notes = {Message::tr("Constants and repeated variables are left out of the head, "
                                          "which changes no verdict.")};
        draft_.questions.push_back(std::move(question));
    }

    Context& context_;
    Draft draft_;
    std::map<std::string, RelationId> relations_;
    std::vector<std::pair<RelationId, Element>> foreignKeys_;
    std::vector<Element> dependencies_;
    std::size_t dependenciesSeen_ = 0;
    std::optional<Element> query_;
};

} // namespace

Draft read(const std::vector<Source>& sources, Context& context) {
    std::vector<XmlFile> files;
    for (const Source& source : sources)
        files.emplace_back(source, context);
    return PdqReader(context).read(files);
}

} // namespace accltl::importer::pdq
