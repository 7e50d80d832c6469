#pragma once

#include "decide/guess.h"
#include "decide/search_log.h"
#include "replay/replay.h"

namespace accltl {

// The one sentence that comes with each verdict, for someone who has never seen temporal logic.

/// The steps are those of a `relevant` check.
Message reasonForPath(const Specification& specification, const Check& check, const Path& witness,
                      const std::optional<RelevantSteps>& steps);

/// The core and the guess are absent if they were not looked for, or not found.
Message reasonForNoPath(const Specification& specification, const Check& check, const std::optional<Core>& core,
                        const std::optional<Guess>& guess);

Message reasonForTree(const Specification& specification, const Check& check, const std::optional<Tree>& tree);

Message reasonForUnknown(Limit limit, const std::optional<Classification>& classification, const SearchLog& log);

} // namespace accltl
