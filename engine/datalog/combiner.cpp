#include "datalog/combiner.h"

namespace accltl::datalog {

Combiner::Combiner(const Program& program, Pieces& pieces, Budget& budget)
    : program_(program), pieces_(pieces), budget_(budget),
      cover_(program.patterns, pieces, piecesOfFacts(program.rules.front()), budget),
      unifier_(program.globalSorts.size()) {}

std::vector<Number> Combiner::piecesOfFacts(const Rule& rule) {
    std::vector<Number> found;
    for (const Fact& fact : rule.facts)
        pieces_.matchFact(fact, found);
    return found;
}

std::vector<Combiner::Outcome> Combiner::start(const RulePoint& point) {
    const Rule& rule = program_.rules[point.rule];
    unifier_.undo();
    unifier_.reserveVariables(rule.sorts.size());
    if (!unifier_.uniteAll(rule.equalities))
        return {};
    const std::vector<Number> own = piecesOfFacts(rule);
    sources_[0].pieces = own;
    sources_[0].names.clear();
    for (std::size_t variable = 0; variable < rule.sorts.size(); ++variable)
        sources_[0].names.push_back(Symbol::variable(variable));
    sources_[1].pieces = {};
    return conclude(point);
}

std::vector<Combiner::Outcome> Combiner::advance(const RulePoint& from, const Summary& soFar, const Summary& child,
                                                 const RulePoint& to) {
    budget_.poll();
    unifier_.undo();
    const Literal& literal = program_.rules[from.rule].body[from.literal];
    if (!unifier_.uniteAll(soFar.globals) || !unifier_.uniteAll(child.globals) ||
        !unifier_.instantiate(soFar.head, from.visible, sources_[0].names) ||
        !unifier_.instantiate(child.head, literal.tuple, sources_[1].names))
        return {};
    sources_[0].pieces = soFar.pieces;
    sources_[1].pieces = child.pieces;
    return conclude(to);
}

std::vector<Combiner::Outcome> Combiner::conclude(const RulePoint& point) {
    const Rule& rule = program_.rules[point.rule];
    firstHiddenGlobal_ = point.literal == rule.body.size() ? rule.firstHiddenGlobal : none;
    headNumbers_.assign(rule.sorts.size(), none);
    head_.clear();
    Number variableCount = 0;
    for (const Symbol visible : point.visible) {
        const Symbol symbol = unifier_.find(visible);
        if (symbol.isVariable() && headNumbers_[symbol.index()] == none)
            headNumbers_[symbol.index()] = variableCount++;
        head_.push_back(seenFromOutside(symbol));
    }
    chooseFiniteValues(rule);
    return std::exchange(outcomes_, {});
}

/// A hidden value of an infinite sort differs from all others, but one of a finite sort has to be some constant.
void Combiner::chooseFiniteValues(const Rule& rule) {
    const std::optional<Symbol> open = openFiniteSymbol(rule);
    if (!open)
        return summarise();
    const std::size_t before = unifier_.replaced().size();
    for (const Number constant : domainOf(*open, rule)) {
        choices_.push_back({*open, Symbol::constant(constant)});
        unifier_.unite(*open, Symbol::constant(constant));
        chooseFiniteValues(rule);
        unifier_.undo(before);
        choices_.pop_back();
    }
}

/// Only those that some piece mentions: any value will do for the others.
std::optional<Symbol> Combiner::openFiniteSymbol(const Rule& rule) const {
    for (const Source& source : sources_)
        for (const Number piece : source.pieces)
            for (const Symbol own : pieces_.symbols(piece)) {
                const Symbol symbol = unifier_.find(source.inRule(own));
                if (seenFromOutside(symbol).isHidden() && !domainOf(symbol, rule).empty())
                    return symbol;
            }
    return std::nullopt;
}

const std::vector<Number>& Combiner::domainOf(Symbol symbol, const Rule& rule) const {
    return program_.domains[(symbol.isGlobal() ? program_.globalSorts : rule.sorts)[symbol.index()]];
}

Symbol Combiner::seenFromOutside(Symbol symbol) const {
    if (symbol.isGlobal() && symbol.index() >= firstHiddenGlobal_)
        return Symbol::hidden(headNumbers_.size() + symbol.index());
    if (!symbol.isVariable())
        return symbol;
    const Number number = headNumbers_[symbol.index()];
    return number == none ? Symbol::hidden(symbol.index()) : Symbol::variable(number);
}

void Combiner::summarise() {
    budget_.poll(1 + sources_[0].pieces.size() + sources_[1].pieces.size());
    Summary summary;
    for (const Source& source : sources_) {
        const auto outside = [&](Symbol own) { return seenFromOutside(unifier_.find(source.inRule(own))); };
        for (const Number piece : source.pieces)
            if (const Number renamed = pieces_.mapped(piece, outside); renamed != none)
                summary.pieces.push_back(renamed);
    }
    pieces_.closeHidden(summary.pieces);
    if (const Number pattern = cover_.matchedPattern(summary.pieces); pattern != none) {
        blockers_.insert(pattern);
        return;
    }

    summary.head = head_;
    for (const Symbol symbol : unifier_.replaced())
        if (symbol.isGlobal() && symbol.index() < firstHiddenGlobal_)
            summary.globals.push_back({symbol, unifier_.find(symbol)});
    std::ranges::sort(summary.globals);
    for (const Number piece : summary.pieces)
        if (!pieces_.hasNeeds(piece))
            summary.signature |= std::uint64_t{1} << (pieces_.shapeNumber(piece) % 64);
    outcomes_.push_back({std::move(summary), choices_});
}

} // namespace accltl::datalog
