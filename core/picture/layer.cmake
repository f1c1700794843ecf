find_package(ZXing 1.4 REQUIRED)
find_package(ZLIB REQUIRED)

stile_layer(picture PUBLIC stile_willow Qt6::Gui PRIVATE Qt6::Pdf Qt6::Svg ZXing::ZXing ZLIB::ZLIB)
target_compile_definitions(stile_picture PRIVATE ZX_USE_UTF8)
