#pragma once

#include <cstdio>
#include <cstdlib>

/// Ends the run, which makes libFuzzer keep the input.
inline void require(bool holds, const char* what) {
    if (holds)
        return;
    std::fprintf(stderr, "This does not hold: %s\n", what);
    std::abort();
}
