#pragma once

#include "model/specification.h"

#include <string>
#include <string_view>
#include <vector>

/// Where one of these cannot do as it says, it throws std::runtime_error, which fails the test.
namespace accltl::test {

/// The meaning of .accltl text that has no error.
Specification specificationOf(std::string_view text);

/// The decoded text of a file of the checkout, such as "resources/examples/directory.accltl".
std::string sourceText(const std::string& relative);
/// The files below a folder of the checkout that have an extension such as ".md", in order, as sourceText names them.
std::vector<std::string> sourceFiles(const std::string& folder, std::string_view extension);

/// The meaning of a file of tests/cases, such as "paper/directory.accltl".
Specification caseFile(const std::string& name);
/// Every name that caseFile takes.
std::vector<std::string> caseNames();

const Check& checkNamed(const Specification& specification, std::string_view name);
const Query& queryNamed(const Specification& specification, std::string_view name);
RelationId relationNamed(const Schema& schema, std::string_view name);
MethodId methodNamed(const Schema& schema, std::string_view name);

} // namespace accltl::test
