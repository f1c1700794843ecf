#include "ui/window/program.h"

int main(int argc, char** argv) {
    return stile::ui::run(argc, argv);
}
