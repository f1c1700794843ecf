#include "gate/program.h"

int main(int argc, char** argv) {
    return stile::gate::runProgram(argc, argv, STILE_VERSION);
}
