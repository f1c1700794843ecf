add_executable(bench_core bench_core.cpp forest.cpp measures.cpp)
target_link_libraries(bench_core PRIVATE stile_support PkgConfig::Sodium)

add_executable(bench_gate bench_gate.cpp gate_load.cpp)
target_link_libraries(bench_gate PRIVATE stile_gate_kit SQLite::SQLite3)

add_executable(bench_linear bench_linear.cpp)
target_link_libraries(bench_linear PRIVATE stile_exchange)

add_executable(bench_members bench_members.cpp)
# A move stores the new space's key. With `haste`, unlocking the vault for that is left out of the time.
target_link_libraries(bench_members PRIVATE stile_support haste)

pkg_check_modules(Zbar REQUIRED IMPORTED_TARGET zbar)
find_package(ZXing 1.4 REQUIRED)
add_executable(bench_photos bench_photos.cpp)
target_link_libraries(bench_photos PRIVATE stile_picture_kit ZXing::ZXing PkgConfig::Zbar)
target_compile_definitions(bench_photos PRIVATE ZX_USE_UTF8)

add_executable(bench_window bench_window.cpp)
target_link_libraries(bench_window PRIVATE stile_ui Qt6::Test)
target_compile_options(bench_window PRIVATE -O0)

add_executable(bench_box bench_box.cpp)
target_link_libraries(bench_box PRIVATE stile_support haste)
target_compile_options(bench_box PRIVATE -O0)
add_dependencies(bench_box stile-cli quick_vault)
