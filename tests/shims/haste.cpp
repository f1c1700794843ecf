// For tests that make thousands of homes: with quick_vault.cpp, no waiting for the disk, which only a power cut would
// show. The tests of keys and fixtures pay in full.

extern "C" int fsync(int /*file*/) {
    return 0;
}

extern "C" int fdatasync(int /*file*/) {
    return 0;
}

extern "C" int syncfs(int /*file*/) {
    return 0;
}
