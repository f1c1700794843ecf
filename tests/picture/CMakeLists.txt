pkg_check_modules(Zbar REQUIRED IMPORTED_TARGET zbar)
find_package(ZXing 1.4 REQUIRED)

stile_layer(picture_kit PUBLIC stile_picture)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(picture_tests ${sources})
target_link_libraries(picture_tests PRIVATE stile_picture_kit stile_support stile_test_main)
target_compile_options(picture_tests PRIVATE -O0)
add_test(NAME picture COMMAND picture_tests)

add_executable(bench_photos bench/photos.cpp)
target_link_libraries(bench_photos PRIVATE stile_picture_kit ZXing::ZXing PkgConfig::Zbar)
target_compile_definitions(bench_photos PRIVATE ZX_USE_UTF8)
