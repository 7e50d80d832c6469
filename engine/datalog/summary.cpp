#include "datalog/summary.h"

#include <algorithm>

namespace accltl::datalog {

bool subsumes(const Summary& general, const Summary& specific, Pieces& pieces) {
    if ((general.signature & ~specific.signature) != 0 || general.globals.size() > specific.globals.size())
        return false;
    if (general.head == specific.head && general.globals == specific.globals)
        return std::ranges::includes(specific.pieces, general.pieces);

    const auto image = [&](Symbol symbol) {
        if (symbol.isVariable()) {
            const auto first = std::find(general.head.begin() + symbol.index(), general.head.end(), symbol);
            return specific.head[static_cast<std::size_t>(first - general.head.begin())];
        }
        const auto known = std::ranges::lower_bound(specific.globals, symbol, {}, &Equality::left);
        return known != specific.globals.end() && known->left == symbol ? known->right : symbol;
    };
    for (std::size_t i = 0; i < general.head.size(); ++i)
        if (image(general.head[i]) != specific.head[i])
            return false;
    return std::ranges::all_of(general.globals,
                               [&](const Equality& pair) { return image(pair.left) == image(pair.right); }) &&
           std::ranges::all_of(general.pieces, [&](Number piece) {
               const Number instance = pieces.mapped(piece, image);
               return instance == none || std::ranges::binary_search(specific.pieces, instance);
           });
}

} // namespace accltl::datalog
