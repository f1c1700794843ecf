stile_layer(gate_kit PUBLIC stile_gate Threads::Threads)
target_compile_options(stile_gate_kit PRIVATE -O0)
add_dependencies(stile_gate_kit stile-gate)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(gate_tests ${sources})
target_link_libraries(gate_tests PRIVATE stile_gate_kit GTest::gtest_main PkgConfig::Sodium SQLite::SQLite3)
target_compile_options(gate_tests PRIVATE -O0)
add_test(NAME gate COMMAND gate_tests --gtest_filter=-Etcd*:Node*)
add_test(NAME gate_etcd COMMAND gate_tests --gtest_filter=Etcd*)

set(STILE_NODE_MODULES "" CACHE PATH "Where npm put the packages of tests/interop/node")
if(STILE_NODE_MODULES)
    add_test(NAME gate_node COMMAND gate_tests --gtest_filter=Node*)
    set_tests_properties(gate_node PROPERTIES ENVIRONMENT NODE_PATH=${STILE_NODE_MODULES})
endif()

add_executable(bench_gate bench/rates.cpp bench/load.cpp)
target_link_libraries(bench_gate PRIVATE stile_gate_kit SQLite::SQLite3)
