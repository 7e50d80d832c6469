#include "import/import.h"

#include "import/common/format.h"
#include "import/common/writer.h"
#include "import/openapi/openapi.h"
#include "import/pdq/pdq.h"
#include "import/sql/sql.h"
#include "language/decoding.h"

#include <algorithm>
#include <new>

namespace accltl {
namespace importer {
namespace {

/// People take these for schemas, and "not text" would not tell them what to do.
std::optional<Message> adviceOnBinary(std::string_view bytes) {
    if (bytes.starts_with("SQLite format 3"))
        return Message::tr("This is an SQLite database. Import what “sqlite3 FILE .schema” prints instead.");
    if (bytes.starts_with("PGDMP"))
        return Message::tr("This is a PostgreSQL archive. Import what “pg_restore -s -f - FILE” prints instead.");
    return std::nullopt;
}

/// mysqldump writes the bytes of a BLOB as they are, which no encoding allows. Rows are not imported anyway.
std::string withoutBinaryRows(std::string bytes) {
    bool inRows = false;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (at == 0 || bytes[at - 1] == '\n')
            inRows = bytes.compare(at, 7, "INSERT ") == 0 || (inRows && bytes[at] == '(');
        const auto byte = static_cast<unsigned char>(bytes[at]);
        if (inRows && (byte < ' ' || byte > '~') && byte != '\n' && byte != '\r')
            bytes[at] = ' ';
    }
    return bytes;
}

DecodedText decodeSource(std::string_view bytes) {
    DecodedText decoded = decodeText(std::string(bytes), maxImportBytes);
    if (decoded.error && bytes.size() <= maxImportBytes)
        return decodeText(withoutBinaryRows(std::string(bytes)), maxImportBytes);
    return decoded;
}

/// A file of no recognisable format goes with the others: it may be a part that one of them refers to.
SourceFormat commonFormat(const std::vector<Source>& sources) {
    std::optional<SourceFormat> common;
    for (const Source& source : sources) {
        if (source.text.find_first_not_of(" \t\n") == std::string::npos)
            throw Refusal({&source}, Message::tr("The file is empty."));
        const std::optional<SourceFormat> format = recognise(source.text);
        if (format == SourceFormat::accltl)
            throw Refusal({&source}, Message::tr("This is an .accltl file already, and needs no import."));
        if (format && common && format != common)
            throw Refusal({&source}, Message::tr("This file has another format than those before it. "
                                                 "Import each format on its own."));
        if (format)
            common = format;
    }
    if (!common)
        throw Refusal({&sources.front()}, Message::tr("This is neither OpenAPI, SQL nor PDQ XML: it has no “openapi” "
                                                      "or “swagger” key, no CREATE TABLE and no <schema>."));
    return *common;
}

Draft readDraft(const std::vector<Source>& sources, Context& context) {
    const SourceFormat format = commonFormat(sources);
    if (format == SourceFormat::openApi)
        return openapi::read(sources, context);
    return format == SourceFormat::sql ? sql::read(sources, context) : pdq::read(sources, context);
}

Import failure(const std::string& file, Message message) {
    return {{}, {{file, {.message = std::move(message)}}}};
}

/// Text that was copied from a page or a chat often keeps its fence, at which each format fails in its own way.
Refusal withPlainestCause(Refusal refusal) {
    const std::string_view text = refusal.place.source->text;
    if (text.substr(std::min(refusal.place.offset, text.size())).starts_with("```"))
        refusal.message =
            Message::tr("This is Markdown's mark for a block of code. Remove it, and the one at the end.");
    return refusal;
}

Import convert(const std::vector<ImportFile>& files, Budget& budget, const Message::Translator& translate) {
    Context context(budget);
    std::vector<Source> sources;
    Import result;
    for (const ImportFile& file : files) {
        if (const std::optional<Message> advice = adviceOnBinary(file.bytes))
            return failure(file.name, *advice);
        context.poll();
        context.hold(file.bytes.size());
        DecodedText decoded = decodeSource(file.bytes);
        if (decoded.error)
            return {{}, {{file.name, *decoded.error}}};
        if (decoded.warning)
            result.diagnostics.push_back({file.name, *decoded.warning});
        sources.push_back({file.name, std::move(decoded.text)});
    }
    try {
        result.text = write(readDraft(sources, context), translate, context);
        if (result.text.size() > largestText)
            return failure(files.front().name,
                           Message::tr("The schema would take over %1 MB as an .accltl file. Import a part of it.",
                                       largestText / megabyte));
        std::ranges::move(context.warnings(), std::back_inserter(result.diagnostics));
    } catch (const Refusal& refusal) {
        result.diagnostics.push_back(diagnose(withPlainestCause(refusal)));
    }
    return result;
}

} // namespace
} // namespace importer

SourceFormat detectFormat(std::string_view bytes) {
    const DecodedText decoded = importer::decodeSource(bytes.substr(0, maxImportBytes));
    return importer::recognise(decoded.text).value_or(SourceFormat::accltl);
}

Import importSchema(const std::vector<ImportFile>& files, Budget& budget, const Message::Translator& translate) {
    if (files.empty())
        return importer::failure({}, Message::tr("There is no file to import."));
    Limit limit = Limit::memory;
    try {
        return importer::convert(files, budget, translate);
    } catch (const Exhausted& exhausted) {
        limit = exhausted.limit;
    } catch (const std::bad_alloc&) {
        // The system ran out before the budget did.
    }
    return importer::failure(files.front().name, limit == Limit::memory
                                                     ? Message::tr("The import ran out of memory.")
                                                     : Message::tr("The import was stopped before it was complete."));
}

} // namespace accltl
