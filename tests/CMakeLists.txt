find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_compile_definitions(STILE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" STILE_BINARY_DIR="${PROJECT_BINARY_DIR}")

# In a batch, GCC takes each test file for a header, and warns about its fixtures.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

stile_layer(support PUBLIC stile_actions PRIVATE Qt6::Pdf)
target_compile_options(stile_support PRIVATE -O0)
add_library(stile_test_main OBJECT main.cpp)
target_link_libraries(stile_test_main PUBLIC GTest::gtest Qt6::Gui)

# stile_tests(FOLDER libraries...): one GoogleTest program from the *_test.cpp files of a folder.
function(stile_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE stile_support stile_test_main ${ARGN})
    target_compile_options(${folder}_tests PRIVATE -O0)
    add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

add_subdirectory(shims)
# `Shell` starts the real program, with this loaded ahead of it.
set(shell stile-cli haste_preload)

stile_tests(actions stile_gate_kit stile_picture haste)
stile_tests(audit)
stile_tests(cacao)
stile_tests(cli stile_gate_kit)
add_dependencies(cli_tests ${shell})
stile_tests(exchange)
target_sources(exchange_tests PRIVATE exchange/reading.cpp exchange/samples.cpp)
stile_tests(fixtures stile_gate_kit)
add_subdirectory(gate)
stile_tests(home haste)
add_dependencies(home_tests ${shell} failing_disk)
stile_tests(keys)
stile_tests(language stile_language)
add_test(NAME library COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/library/installed ${PROJECT_BINARY_DIR} ${CMAKE_CXX_COMPILER})
stile_tests(links stile_gate_kit)
stile_tests(meadowcap)
add_subdirectory(picture)
stile_tests(picture stile_picture_kit)
target_sources(picture_tests PRIVATE picture/files.cpp)
stile_tests(willow)
stile_tests(words)

# These need something from outside the project, so they exist only where it does.
set(STILE_PEER "" CACHE FILEPATH "The program built from tests/interop/peer")
if(STILE_PEER)
    stile_tests(interop)
    set_tests_properties(interop PROPERTIES ENVIRONMENT STILE_PEER=${STILE_PEER})
endif()
find_path(STILE_VECTORS willow.json PATHS ${PROJECT_SOURCE_DIR}/../shared/vectors NO_DEFAULT_PATH NO_CACHE)
if(STILE_VECTORS)
    stile_tests(vectors)
    set_tests_properties(vectors PROPERTIES ENVIRONMENT STILE_VECTORS=${STILE_VECTORS})
endif()

add_subdirectory(ui)
add_subdirectory(apps)
add_subdirectory(bench)
