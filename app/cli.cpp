#include "cli/command.h"

int main(int argc, char** argv) {
    return stile::cli::run(argc, argv);
}
