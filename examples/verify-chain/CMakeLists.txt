# A project of its own, built against the installed package: cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.25)
project(VerifyChain LANGUAGES CXX)

find_package(Stile 0.1 REQUIRED)
add_executable(verify-chain main.cpp)
target_link_libraries(verify-chain PRIVATE Stile::meadowcap)
