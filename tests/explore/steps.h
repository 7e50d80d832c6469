#pragma once

#include "kit/specifications.h"
#include "model/path.h"

#include <string>
#include <vector>

namespace accltl::test {

/// A step with values of the types that its columns have.
inline Step stepOf(const Schema& schema, std::string_view method, const std::vector<Literal>& binding,
                   const std::vector<std::vector<Literal>>& response = {}) {
    Step step{methodNamed(schema, method)};
    for (const Literal& literal : binding)
        step.binding.push_back({schema.input(step.method, step.binding.size()).type, literal});
    for (const std::vector<Literal>& literals : response) {
        Row& row = step.response.emplace_back();
        for (const Literal& literal : literals)
            row.push_back({schema.relations[schema.methods[step.method].relation].columns[row.size()].type, literal});
    }
    return step;
}

} // namespace accltl::test
