find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_compile_definitions(STILE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" STILE_BINARY_DIR="${PROJECT_BINARY_DIR}")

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

stile_tests(willow)
stile_tests(meadowcap)
stile_tests(audit)
add_subdirectory(bench)

# These need something from outside the project, so they exist only where it does.
set(STILE_PEER "" CACHE FILEPATH "The program built from tests/interop/peer")
if(STILE_PEER)
    stile_tests(interop)
    set_tests_properties(interop PROPERTIES ENVIRONMENT STILE_PEER=${STILE_PEER})
endif()
find_file(STILE_VECTORS willow.json PATHS ${PROJECT_SOURCE_DIR}/../shared/vectors NO_DEFAULT_PATH NO_CACHE)
if(STILE_VECTORS)
    stile_tests(vectors)
    set_tests_properties(vectors PROPERTIES ENVIRONMENT STILE_VECTORS=${STILE_VECTORS})
endif()
add_subdirectory(picture)
add_subdirectory(ui)

stile_tests(words)
stile_tests(exchange)
target_sources(exchange_tests PRIVATE exchange/reading.cpp exchange/samples.cpp)
add_executable(bench_linear exchange/bench/linear.cpp)
target_link_libraries(bench_linear PRIVATE stile_exchange)
