#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>
#include <optional>

namespace accltl {

using Seconds = std::chrono::duration<double>;

enum class Limit : std::uint8_t { time, memory, effort, stop };

struct Limits {
    std::optional<Seconds> time;
    std::size_t bytes = std::numeric_limits<std::size_t>::max();
    /// Counted in polls, so that it ends at the same point on every machine.
    std::uint64_t effort = std::numeric_limits<std::uint64_t>::max();
    /// Another thread may set this. It must outlive the budget.
    const std::atomic<bool>* stop = nullptr;
};

/// Thrown by a Budget. Whoever catches it knows nothing about the answer.
struct Exhausted : std::exception {
    explicit Exhausted(Limit reached) : limit(reached) {}
    const char* what() const noexcept override { return "the budget is exhausted"; }
    Limit limit;
};

/// The time, memory and effort that one job may use, on one thread. Every loop that can run long polls it.
class Budget {
public:
    explicit Budget(const Limits& limits = {});
    /// A share of another budget, which pays for what the share uses. The share ends when either does.
    Budget(Budget& whole, const Limits& limits);
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;

    /// Throws Exhausted once a limit is reached. One unit of work is meant to be about a microsecond or less.
    void poll(std::uint64_t work = 1) {
        if (const std::optional<Limit> limit = spend(work))
            throw Exhausted(*limit);
    }
    /// The same without throwing, for callbacks from other libraries.
    std::optional<Limit> spend(std::uint64_t work = 1);
    /// The limit that this budget has reached, which tells the end of a share from the end of the whole.
    std::optional<Limit> reached() const;

    Seconds elapsed() const { return Clock::now() - start_; }
    std::optional<Seconds> timeLeft() const;
    /// Another thread may read these two, to show progress.
    std::uint64_t effortSpent() const { return effort_.load(std::memory_order_relaxed); }
    std::size_t bytesHeld() const { return bytes_.load(std::memory_order_relaxed); }

private:
    friend class Lease;
    using Clock = std::chrono::steady_clock;

    Budget* whole_ = nullptr;
    Limits limits_;
    Clock::time_point start_ = Clock::now();
    std::atomic<std::uint64_t> effort_ = 0;
    std::atomic<std::size_t> bytes_ = 0;
    std::uint64_t nextClockReading_ = 0;
    bool late_ = false;
};

/// The memory of one growing structure, charged to a budget for as long as the lease lives.
class Lease {
public:
    explicit Lease(Budget& budget) : budget_(budget) {}
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;
    ~Lease() { shrink(bytes_); }

    /// Throws Exhausted, and charges nothing, if the budget cannot pay.
    void grow(std::size_t bytes);
    void shrink(std::size_t bytes);
    std::size_t bytes() const { return bytes_; }

private:
    Budget& budget_;
    std::size_t bytes_ = 0;
};

} // namespace accltl
