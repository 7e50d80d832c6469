#include "cli/console.h"

#include "language/decoding.h"

#include <cmath>
#include <cstdio>

namespace accltl::cli {

Limits Allowance::limits() const {
    return {.time = std::isinf(seconds) ? std::nullopt : std::optional(Seconds(seconds)),
            .bytes = megabytes * megabyte};
}

void writeOutput(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
}

void writeError(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

ExitCode refuse(const Message& message) {
    writeError("accltl: error: " + message.text() + "\n");
    return ExitCode::badInput;
}

} // namespace accltl::cli
