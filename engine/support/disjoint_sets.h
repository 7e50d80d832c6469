#pragma once

#include <cstddef>
#include <vector>

namespace accltl {

/// Numbers in classes, each number at first alone in its own.
class DisjointSets {
public:
    std::size_t find(std::size_t member) {
        while (parents_.size() <= member)
            parents_.push_back(parents_.size());
        while (parents_[member] != member)
            member = parents_[member] = parents_[parents_[member]];
        return member;
    }

    /// The class of `leader` keeps its representative.
    void merge(std::size_t leader, std::size_t follower) {
        const std::size_t kept = find(leader), lost = find(follower);
        parents_[lost] = kept;
    }

private:
    std::vector<std::size_t> parents_;
};

} // namespace accltl
