#include "language/atoms.h"

#include "language/excerpt.h"
#include "language/operators.h"

namespace accltl::language {
namespace {

struct Subject {
    SymbolId symbol;
    Atom::Kind moment = Atom::Kind::post;
};

std::string_view withoutAffix(std::string_view name) {
    if (name.starts_with(bindPrefix))
        return name.substr(bindPrefix.size());
    for (const std::string_view suffix : {preSuffix, postSuffix})
        if (name.ends_with(suffix))
            return name.substr(0, name.size() - suffix.size());
    return name;
}

/// What R_pre, R_post or IsBind_M speaks of.
std::optional<Subject> affixedSubject(const Names& names, std::string_view name) {
    if (name.starts_with(bindPrefix))
        if (const std::optional<SymbolId> method = names.find(SymbolKind::method, name.substr(bindPrefix.size())))
            return Subject{*method, Atom::Kind::bind};
    const bool pre = name.ends_with(preSuffix);
    if (!pre && !name.ends_with(postSuffix))
        return std::nullopt;
    name.remove_suffix(pre ? preSuffix.size() : postSuffix.size());
    const std::optional<SymbolId> relation = names.find(SymbolKind::relation, name);
    return relation ? std::optional(Subject{*relation, pre ? Atom::Kind::pre : Atom::Kind::post}) : std::nullopt;
}

std::optional<Subject> subjectOf(const Names& names, const Node& atom, Dialect dialect) {
    const std::optional<SymbolId> plain =
        names.find(dialect == Dialect::query ? SymbolKind::relation : SymbolKind::formula, atom.name.text);
    if (plain && (dialect == Dialect::query || atom.count == 0))
        return Subject{*plain};
    return dialect == Dialect::query ? std::nullopt : affixedSubject(names, atom.name.text);
}

Message unknownInQuery(Names& names, std::string_view name) {
    if (const std::optional<Subject> subject = affixedSubject(names, name))
        return subject->moment == Atom::Kind::bind
                   ? Message::tr("A query or a dependency speaks of rows only. “%1” belongs in a formula.", name)
                   : Message::tr("A query or a dependency has no “_pre” or “_post”. Write “%1”.",
                                 names.symbol(subject->symbol).name);
    if (names.find(SymbolKind::formula, name))
        return Message::tr("“%1” is a formula, and a query or a dependency cannot use one.", name);
    Speller speller(name);
    names.suggest(speller, SymbolKind::relation);
    names.suggest(speller, SymbolKind::query);
    return speller.explain(Message::tr("There is no relation or query “%1”.", excerpt(name)),
                           Message::tr("Declare it with “relation %1(…)”.", excerpt(name)));
}

Message unknownInFormula(Names& names, std::string_view name) {
    if (names.find(SymbolKind::relation, name))
        return Message::tr("Say when %1 is read: write “%1_pre” for before this step, or “%1_post” for after it.",
                           name);
    if (names.find(SymbolKind::method, name))
        return Message::tr("“%1” is an access method. To say that this step uses it, write “IsBind_%1”.", name);
    if (names.find(SymbolKind::formula, name))
        return Message::tr("The formula “%1” takes no arguments.", name);
    const std::string_view bare = withoutAffix(name);
    Speller speller(name, bare.size());
    if (name.starts_with(bindPrefix)) {
        names.suggest(speller, SymbolKind::method, bindPrefix);
        return speller.explain(Message::tr("There is no access method “%1”.", excerpt(bare)),
                               Message::tr("Declare it with “access %1 on …”.", excerpt(bare)));
    }
    for (const SymbolKind kind : {SymbolKind::relation, SymbolKind::query})
        for (const std::string_view suffix : {postSuffix, preSuffix})
            if (bare == name || name.ends_with(suffix))
                names.suggest(speller, kind, {}, suffix);
    if (bare != name)
        return speller.explain(Message::tr("There is no relation or query “%1”.", excerpt(bare)),
                               Message::tr("Declare it with “relation %1(…)”.", excerpt(bare)));
    names.suggest(speller, SymbolKind::formula);
    names.suggest(speller, SymbolKind::method, bindPrefix);
    return speller.explain(Message::tr("There is no formula “%1”.", excerpt(name)),
                           Message::tr("An atom is written R_pre(…), R_post(…) or IsBind_M(…)."));
}

} // namespace

bool isAtomName(const Names& names, std::string_view name) {
    return affixedSubject(names, name).has_value();
}

void resolveAtoms(Context& context, Expression& expression, Dialect dialect) {
    Names& names = context.names;
    for (Node& node : expression.nodes) {
        if (node.kind != Node::Kind::atom)
            continue;
        const std::string_view name = node.name.text;
        if (const std::optional<Subject> subject = subjectOf(names, node, dialect)) {
            node.subject = subject->symbol;
            node.moment = subject->moment;
            names.refer(node.name.place, subject->symbol);
        } else if (!names.skipped(name) && !names.skipped(withoutAffix(name)) && !context.diagnostics.full()) {
            context.diagnostics.error(node.name.place, dialect == Dialect::query ? unknownInQuery(names, name)
                                                                                 : unknownInFormula(names, name));
        }
    }
}

} // namespace accltl::language
