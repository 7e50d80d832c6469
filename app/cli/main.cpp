#include "cli/arguments.h"
#include "cli/heap.h"

#include <cstdio>

int main(int argc, char** argv) {
    using namespace accltl;
    const std::shared_ptr<void> heap = cli::prepareHeap();
    cli::ExitCode code = cli::runCommandLine(argc, argv);
    if (std::ferror(stdout) != 0)
        code = cli::refuse(Message::tr("The output could not be written in full."));
    return static_cast<int>(code);
}
