#pragma once

#include <filesystem>

namespace accltl {

/// A program that only our own programs run: beside the running one in a build, and under libexec once installed.
/// The path is relative to the running program, so an installation can be moved. The file need not exist.
inline std::filesystem::path helperProgram(const char* name) {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
    if (std::filesystem::exists(folder / name, ignored))
        return folder / name;
    return (folder / ACCLTL_HELPERS_FROM_BIN / name).lexically_normal();
}

} // namespace accltl
