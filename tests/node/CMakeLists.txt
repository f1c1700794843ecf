# Node looks for packages beside the script that it runs, so copies of the scripts lie beside a link to them.
file(GLOB scripts CONFIGURE_DEPENDS *.js *.mjs)
foreach(script IN LISTS scripts)
    configure_file(${script} . COPYONLY)
endforeach()
file(CREATE_LINK ${STILE_NODE_MODULES} ${CMAKE_CURRENT_BINARY_DIR}/node_modules SYMBOLIC)

add_executable(interop_node_tests ceramic_test.cpp gate_test.cpp)
target_link_libraries(interop_node_tests PRIVATE stile_support stile_test_main stile_gate_kit)
target_compile_options(interop_node_tests PRIVATE -O0)
add_test(NAME interop_node COMMAND interop_node_tests)
