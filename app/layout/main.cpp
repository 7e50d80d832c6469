// accltl-layout: sized boxes in, places out. Graphviz is not thread-safe, cannot be cancelled and may call exit,
// so it runs here, in a process that its caller can kill.
#include "layout/folding.h"
#include "layout/packing.h"
#include "layout/protocol.h"

#include <iostream>
#include <unistd.h>

namespace {

bool wellFormed(const accltl::LayoutRequest& request) {
    return std::ranges::all_of(request.nodes,
                               [&](const auto& node) { return node.cluster <= request.clusterLabels.size(); }) &&
           std::ranges::all_of(request.edges, [&](const auto& edge) {
               return std::max(edge.source, edge.target) < request.nodes.size();
           });
}

} // namespace

int main() {
    using namespace accltl;
    // Far beyond any caller's deadline: this only ends a helper whose caller has crashed.
    alarm(120);
    std::ios::sync_with_stdio(false);
    const auto request = fromWire<LayoutRequest>(std::cin);
    if (!request || !wellFormed(*request)) {
        std::cerr << "accltl-layout is run by accltl and accltl-workbench, and is of no use on its own.\n";
        return 2;
    }
    const std::optional<Layout> layout = isLongChain(*request) ? foldChain(*request) : layOutInParts(*request);
    if (!layout)
        return 1;
    std::cout << toWire(*layout);
    return 0;
}
