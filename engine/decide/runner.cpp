#include "decide/runner.h"

#include "decide/decide.h"
#include "decide/parallel.h"

#include <mutex>

namespace accltl {

void decideAll(const Specification& specification, const std::vector<CheckId>& checks, const Limits& limits,
               unsigned jobs, const std::function<void(CheckId, Result)>& deliver) {
    std::vector<std::optional<Result>> results(checks.size());
    std::size_t delivered = 0;
    std::mutex mutex;
    forEachInParallel(checks.size(), jobs, [&](std::size_t i) {
        Budget budget(limits);
        Result result = decide(specification, specification.checks[checks[i]], budget);
        const std::lock_guard lock(mutex);
        results[i] = std::move(result);
        while (delivered < checks.size() && results[delivered]) {
            const std::size_t next = delivered++;
            deliver(checks[next], std::move(*results[next]));
        }
    });
}

} // namespace accltl
