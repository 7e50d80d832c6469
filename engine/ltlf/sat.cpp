#include "ltlf/sat.h"

#include <cadical.hpp>
#include <cstdlib>

namespace accltl::ltlf {
namespace {

// CaDiCaL does not report its memory, so these are estimates.
constexpr std::size_t bytesPerVariable = 256, bytesPerClause = 64, bytesPerLearnedClause = 256;
/// Its size cannot be read while it searches, so a long search is cut into slices.
constexpr int conflictsPerSlice = 20000;
/// It asks its terminator about once in ten decisions.
constexpr std::uint64_t effortPerQuestion = 4;
constexpr std::uint64_t effortPerConflict = 64;
/// Even a call that meets no conflict passes over much of the solver's memory.
constexpr std::size_t bytesPerEffort = 4096;

} // namespace

class Sat::Backend : public CaDiCaL::Terminator, public CaDiCaL::Learner {
public:
    explicit Backend(Budget& budget) : budget_(budget) {
        solver.set("quiet", 1);
        solver.set("phase", 0);
        solver.set("forcephase", 1);
        // Our calls are many and easy. Reading the process time costs each a system call, and simplifying does not pay.
        solver.set("realtime", 1);
        for (const char* option : {"profile", "lucky", "inprocessing", "rephase", "stabilize", "walk"})
            solver.set(option, 0);
        solver.connect_terminator(this);
        solver.connect_learner(this);
    }

    bool terminate() override { return budget_.spend(effortPerQuestion).has_value(); }

    /// This is the only way to count conflicts. The clauses themselves are not wanted.
    bool learning(int /*size*/) override {
        budget_.spend(effortPerConflict);
        return false;
    }
    void learn(int /*literal*/) override {}

    CaDiCaL::Solver solver;

private:
    Budget& budget_;
};

Sat::Sat(Budget& budget) : budget_(budget), lease_(budget), backend_(std::make_unique<Backend>(budget)) {}

Sat::~Sat() = default;

void Sat::add(std::span<const int> clause) {
    budget_.poll();
    for (const int literal : clause)
        backend_->solver.add(literal);
    backend_->solver.add(0);
    clauseBytes_ += bytesPerClause + clause.size_bytes();
}

bool Sat::solve(std::span<const int> assumptions, std::span<const int> extraClause) {
    constexpr int satisfiable = 10, unsatisfiable = 20;
    CaDiCaL::Solver& solver = backend_->solver;
    while (true) {
        chargeMemory();
        budget_.poll(2 + lease_.bytes() / bytesPerEffort);
        for (const int literal : assumptions)
            solver.assume(literal);
        for (const int literal : extraClause)
            solver.constrain(literal);
        if (!extraClause.empty())
            solver.constrain(0);
        solver.limit("conflicts", conflictsPerSlice);
        if (const int status = solver.solve(); status == satisfiable || status == unsatisfiable)
            return status == satisfiable;
    }
}

// Versions of CaDiCaL differ in what they return for a negative literal.
bool Sat::holds(int literal) const {
    return (backend_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

bool Sat::blamed(int assumption) const {
    return backend_->solver.failed(assumption);
}

void Sat::chargeMemory() {
    const std::size_t bytes = clauseBytes_ + bytesPerVariable * static_cast<std::size_t>(variables_) +
                              bytesPerLearnedClause * static_cast<std::size_t>(backend_->solver.redundant());
    if (bytes > lease_.bytes())
        lease_.grow(bytes - lease_.bytes());
}

} // namespace accltl::ltlf
