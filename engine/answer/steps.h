#pragma once

#include "answer/answerability.h"
#include "answer/chase.h"

#include <map>

namespace accltl::answering {

/// The accesses that proofs rest on, each after those that feed it.
class Steps {
public:
    /// Adds those of one proof, unless they are there already.
    void addProof(const Chase& chase, const std::vector<Number>& proof);
    /// Adds every method of the theory, to be used on all that is ever known.
    void addCrawl(const Theory& theory);

    /// In order of first use, each once.
    std::vector<MethodId> methods() const;
    std::vector<PlannedAccess> describe(const Schema& schema) const;

private:
    struct Source {
        enum class Kind : std::uint8_t { any, constant, returned };

        Kind kind = Kind::any;
        /// The constant, or the step that returned the value.
        Number index = 0;
        Number column = 0;
        auto operator<=>(const Source&) const = default;
    };

    struct Access {
        MethodId method;
        std::vector<Source> inputs;
        auto operator<=>(const Access&) const = default;
    };

    /// `stepOf` gives the step of each earlier inference that is an access.
    static Access accessOf(const Chase& chase, const Inference& inference, const std::map<Number, Number>& stepOf);
    Number add(Access access);
    Message describe(const Schema& schema, const Source& source, TypeId type) const;

    std::vector<Access> accesses_;
    std::map<Access, Number> places_;
};

} // namespace accltl::answering
