#include "decide/parallel.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <vector>

namespace accltl {
namespace {

/// Enough for the deepest formula; std::thread cannot ask for it. Only the pages that are touched cost memory.
constexpr std::size_t stackBytes = std::size_t{64} << 20U;

unsigned usableCores() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores)) : 1;
}

struct SharedWork {
    std::size_t count;
    const std::function<void(std::size_t)>& work;
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
};

void* takeWork(void* argument) {
    SharedWork& shared = *static_cast<SharedWork*>(argument);
    try {
        for (std::size_t item = shared.next++; item < shared.count; item = shared.next++)
            shared.work(item);
    } catch (...) {
        shared.next = shared.count;
        const std::lock_guard lock(shared.mutex);
        shared.failure = std::current_exception();
    }
    return nullptr;
}

} // namespace

void forEachInParallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
    const std::size_t wanted = std::min<std::size_t>(count, jobs == 0 ? usableCores() : jobs);
    SharedWork shared{count, work};
    std::vector<pthread_t> threads;
    threads.reserve(wanted);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stackBytes);
    // If the system refuses a thread, those that did start do its work.
    for (pthread_t thread{};
         threads.size() + 1 < wanted && pthread_create(&thread, &attributes, takeWork, &shared) == 0;)
        threads.push_back(thread);
    pthread_attr_destroy(&attributes);
    takeWork(&shared);
    for (const pthread_t thread : threads)
        pthread_join(thread, nullptr);
    if (shared.failure)
        std::rethrow_exception(shared.failure);
}

} // namespace accltl
