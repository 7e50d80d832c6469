// Whatever the bytes, reading ends with located diagnostics or with a specification that prints and reads back.
#include "language/decoding.h"
#include "language/printer.h"
#include "language/reader.h"
#include "require.h"

using namespace accltl;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const DecodedText decoded = decodeText({data, data + size});
    if (decoded.error)
        return 0;
    require(encodeText(decoded.text, decoded.format).has_value(), "what was read can be saved");

    const Reading reading = readSpecification(decoded.text);
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        const Position place = diagnostic.place.begin;
        require(place.line > 0 && place <= positionAfter(decoded.text), "a diagnostic is in the text");
        require(!diagnostic.message.text().empty(), "a diagnostic has words");
    }
    const std::string printed = print(reading.specification);
    if (hasErrors(reading.diagnostics))
        return 0;
    const Reading again = readSpecification(printed);
    require(!hasErrors(again.diagnostics), "what is printed can be read");
    require(print(again.specification) == printed, "printing then parsing changes nothing");
    return 0;
}
