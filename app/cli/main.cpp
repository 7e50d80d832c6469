#include "cli/arguments.h"
#include "cli/heap.h"

#include <cstdio>
#include <new>

int main(int argc, char** argv) {
    using namespace accltl;
    const std::shared_ptr<void> heap = cli::prepareHeap();
    cli::ExitCode code = cli::ExitCode::success;
    try {
        code = cli::runCommandLine(argc, argv);
    } catch (const std::bad_alloc&) {
        code = cli::refuse(Message::tr("There is not enough memory for this input."));
    }
    if (std::ferror(stdout) != 0)
        code = cli::refuse(Message::tr("The output could not be written in full."));
    return static_cast<int>(code);
}
