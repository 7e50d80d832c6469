// Whatever the script, importing ends with one located error or with text that our reader takes.
#include "import/import.h"
#include "language/reader.h"
#include "require.h"

using namespace accltl;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Budget budget;
    // The comment makes it SQL.
    const Import import = importSchema({{"script", "-- \n" + std::string(data, data + size)}}, budget);
    if (import.succeeded())
        require(!hasErrors(readSpecification(import.text).diagnostics), "what is imported can be read");
    else
        require(!import.diagnostics.empty() && import.diagnostics.back().diagnostic.severity == Severity::error &&
                    !import.diagnostics.back().diagnostic.message.empty(),
                "a refusal gives its reason");
    return 0;
}
