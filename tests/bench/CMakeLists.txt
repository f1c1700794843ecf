add_executable(bench_core bench_core.cpp forest.cpp measures.cpp)
target_link_libraries(bench_core PRIVATE stile_support PkgConfig::Sodium)
