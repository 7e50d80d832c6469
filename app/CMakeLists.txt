# The programs. A folder uses the engine, and only those folders listed above it.
