#include "import/openapi/naming.h"

#include "support/joined.h"

namespace accltl::importer::openapi {
namespace {

constexpr std::string_view idWords = "id uuid guid uid gid sid";
constexpr std::string_view labelWords = "name slug login key code";

const Field* outerField(const std::vector<Operation*>& providers, bool inList, const Words& name) {
    const std::string wanted = joined(name, "");
    for (const Operation* provider : providers)
        for (const Field& field : provider->rows.fields)
            if (provider->rows.many == inList && !field.nested() && !field.isObject && !field.repeated &&
                field.notation != Notation::boolean && joined(wordsOf(field.path[0]), "") == wanted)
                return &field;
    return nullptr;
}

/// `mid` and `eid` abbreviate `member id` and `execution id`.
bool namesAnId(const Words& name) {
    return !name.empty() && (isAmong(name.back(), idWords) || (name.back().size() == 3 && name.back().ends_with("id")));
}

/// The names that the field for a parameter may have, the likeliest first.
std::vector<Words> likelyFields(const Input& parameter, const Words& thing, const std::vector<Operation*>& providers) {
    Words name = wordsOf(parameter.name);
    name.erase(std::find(name.begin(), name.end(), "or"), name.end());
    std::vector<Words> names{name, qualified(thing, name)};
    for (const Operation* provider : providers)
        names.push_back(qualified(wordsOf(provider->rows.schema), name));
    if (name.size() > 1 && isGeneric({name.back()}))
        names.push_back({name.back()});
    if (name.size() == 1 && !thing.empty() && name[0].size() > thing.back().size() && name[0].starts_with(thing.back()))
        names.push_back({name[0].substr(thing.back().size())}); // `petid`
    const auto addEach = [&](const std::vector<std::string>& words) {
        for (const std::string& word : words)
            names.insert(names.end(), {{word}, thing + Words{word}});
    };
    const Field* id = outerField(providers, false, {"id"});
    const bool namesTheThing = !name.empty() && !thing.empty() && thing.back().starts_with(name.back());
    if (namesTheThing && parameter.notation == Notation::string)
        addEach(split(labelWords, " "));
    if (namesAnId(name) || namesTheThing)
        addEach(split(idWords, " "));
    // A text in the place of a number takes a name as well.
    if (name == Words{"id"} && parameter.notation == Notation::string && id && id->notation == Notation::integer)
        addEach({"name", "slug"});
    if (!namesAnId(name))
        for (const std::string& word : wordsOf(parameter.description.substr(0, 200)))
            if (isOpaque({word}) || isAmong(word, labelWords))
                names.push_back({word});
    return names;
}

} // namespace

bool isGeneric(const Words& name) {
    return name.empty() ||
           (name.size() == 1 &&
            (name[0].size() < 3 || isOpaque(name) || isAmong(name[0], labelWords) ||
             isAmong(name[0],
                     "type kind status state tag label title value number index version path url uri date time "
                     "from start end query text search format category level mode source target ref reference "
                     "count limit offset page size sort order field filter description body content")));
}

bool isOpaque(const Words& name) {
    return namesAnId(name) || (!name.empty() && isAmong(name.back(), "digest hash sha token identifier"));
}

bool isVerb(const Words& segment) {
    return !segment.empty() && isAmong(segment.front(), "find search list all query filter by lookup contain contains");
}

Words thingAt(const Segments& path) {
    Words thing;
    for (auto segment = path.rbegin(); segment != path.rend() && (thing.empty() || isVerb(thing)); ++segment)
        if (const Words words = wordsOf(*segment); !words.empty())
            thing = singular(words);
    return thing;
}

std::string distinctName(Words name, const Segments& path, std::set<std::string>& taken) {
    for (auto segment = path.rbegin(); segment != path.rend() && (name.empty() || taken.contains(pascalCase(name)));
         ++segment)
        name = qualified(singular(wordsOf(*segment)), name);
    return *taken.insert(name.empty() ? "Root" : pascalCase(name)).first;
}

std::optional<std::string> identifyingField(const Input& parameter, const Words& thing,
                                            const std::vector<Operation*>& providers) {
    const std::vector<Words> names = likelyFields(parameter, thing, providers);
    // What a list shows is what a client has at hand.
    for (const bool inList : {true, false})
        for (const Words& name : names)
            if (const Field* field = outerField(providers, inList, name))
                return field->path[0];
    for (const Operation* provider : providers)
        if (provider->rows.many && provider->rows.fields.size() == 1 && provider->rows.fields[0].path[0] == "value")
            return "value";
    return std::nullopt;
}

std::optional<std::size_t> selectingField(const Input& parameter, const Rows& rows) {
    const Words name = singular(wordsOf(parameter.name));
    const Words ofSchema = wordsOf(rows.schema);
    for (std::size_t at = 0; at < rows.fields.size(); ++at) {
        const Field& field = rows.fields[at];
        const Words words = field.words();
        if (!field.isObject && field.notation == parameter.notation &&
            (joined(words, "") == joined(name, "") || ofSchema + words == name ||
             (field.nested() && (isAmong(field.path.back(), labelWords) || namesAnId(field.ownWords())) &&
              words == name + field.ownWords())))
            return at;
    }
    return std::nullopt;
}

std::vector<Words> namesOf(const Words& parameter) {
    std::vector<Words> names{parameter};
    for (const std::string& id : split(idWords, " "))
        names.push_back(parameter + Words{id});
    return names;
}

std::vector<Words> namesOf(const Field& field, const Words& thing) {
    const Words all = field.words(), own = field.ownWords();
    std::vector<Words> names;
    // An id may have a role before its name, as in `parent_project_id`.
    for (auto first = all.begin(); first != all.end(); ++first) {
        const Words end(first, all.end());
        if (!isGeneric(end) && (end.size() >= own.size() || (end.size() > 1 && namesAnId(end))))
            names.push_back(end);
    }
    if (!isGeneric(own))
        return names;
    if (!field.schema.empty())
        names.push_back(wordsOf(field.schema) + own);
    if (!field.nested() && !thing.empty())
        names.push_back(thing + own);
    if (field.nested() && isAmong(field.path.back(), "login slug"))
        if (const Words holder = singular(wordsOf(field.path[field.path.size() - 2])); !isGeneric(holder))
            names.push_back(holder); // `owner.login` for `{owner}`
    return names;
}

} // namespace accltl::importer::openapi
