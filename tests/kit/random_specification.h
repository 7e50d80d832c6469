#pragma once

#include "model/path.h"

#include <random>
#include <string>
#include <vector>

namespace accltl::test {

/// What a random file may use.
struct Ingredients {
    /// Tested bindings outside negation, `grounded` and `flow`.
    bool dataflow = false;
    bool negatedBindings = false;
    /// `!=` and keys.
    bool inequality = false;
    /// The check is `possible`, and no AX has an EX below it.
    bool branching = false;
    /// Ends every name. It changes nothing else.
    std::string suffix;
};

/// The declarations of a small file with one check, a line for each. A seed gives the same file on every machine.
std::vector<std::string> randomDeclarations(unsigned seed, const Ingredients& ingredients);
std::string textOf(const std::vector<std::string>& declarations);

/// A well-formed path over few values, which need not obey any restriction.
Path randomPath(const Schema& schema, std::size_t steps, std::mt19937& random);

} // namespace accltl::test
