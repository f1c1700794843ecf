# A project of its own, since it needs Clang and its own flags. `build` configures it.
cmake_minimum_required(VERSION 3.25)
project(StileFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

find_package(PkgConfig REQUIRED)
pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(Curves REQUIRED IMPORTED_TARGET botan-2 libsecp256k1)
pkg_check_modules(Storage REQUIRED IMPORTED_TARGET libcurl sqlite3)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui)
find_package(ZLIB REQUIRED)
find_package(ZXing 1.4 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)

cmake_path(SET core NORMALIZE ${PROJECT_SOURCE_DIR}/../../core)
include_directories(${core} ${PROJECT_SOURCE_DIR}/..)
add_compile_definitions(QT_NO_KEYWORDS _GLIBCXX_ASSERTIONS)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=address,undefined)

file(GLOB plain CONFIGURE_DEPENDS ${core}/willow/*.cpp ${core}/meadowcap/*.cpp ${core}/links/*.cpp)
list(FILTER plain EXCLUDE REGEX "/(http|client)\\.cpp$")
add_library(plain STATIC ${plain})
target_link_libraries(plain PUBLIC PkgConfig::Sodium)
target_precompile_headers(plain PRIVATE <algorithm> <memory> <optional> <span> <string> <variant> <vector>)

file(GLOB exchange CONFIGURE_DEPENDS ${core}/exchange/*.cpp ${core}/exchange/containers/*.cpp ${core}/cacao/*.cpp
     ${core}/words/*.cpp ${core}/members/*.cpp)
list(FILTER exchange EXCLUDE REGEX "/(code_grid|parcel|sheet)\\.cpp$")
add_library(readers STATIC ${exchange} stand_ins.cpp ../exchange/samples.cpp ../support/ceramic.cpp
                           ../support/dice.cpp ../exchange/disguises.cpp ${core}/picture/inflate.cpp
                           ${core}/box/bundle.cpp ${core}/keys/statement.cpp ${core}/platform/files.cpp
                           ${core}/platform/files_in_use.cpp)
target_link_libraries(readers PUBLIC plain Qt6::Core ICU::uc ICU::i18n PkgConfig::Curves ZLIB::ZLIB)
target_precompile_headers(readers PRIVATE <QDateTime> <QHash> <QIODevice> <QStringList> <map> <random> <set> <span>)
# picture/scan.h names QImage, which nothing here uses.
target_include_directories(readers SYSTEM PUBLIC $<TARGET_PROPERTY:Qt6::Gui,INTERFACE_INCLUDE_DIRECTORIES>)

add_executable(edn edn.cpp)
target_link_options(edn PRIVATE -fsanitize=fuzzer)
target_link_libraries(edn PRIVATE plain)

# Without the formats that take a second to draw or to convert.
file(GLOB picture CONFIGURE_DEPENDS ${core}/picture/*.cpp)
list(FILTER picture EXCLUDE REGEX "/(heic|pdf|svg|scan_file)\\.cpp$")
add_executable(picture picture.cpp ${picture})
set_source_files_properties(picture.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(picture PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(picture PRIVATE ZX_USE_UTF8)
target_link_options(picture PRIVATE -fsanitize=fuzzer)
target_link_libraries(picture PRIVATE Qt6::Gui ZXing::ZXing ZLIB::ZLIB)

# What reads a bundle or a post box, and all that those files call.
set(box box/address box/batch box/folder_storage box/packs box/post box/webdav folder/layout folder/names folder/room_maker folder/shelf
        folder/space_folder folder/tracked folder/transfer home/database keys/box keys/secret links/http platform/cores
        platform/disk store/author store/current store/file_store store/intake store/version)
list(TRANSFORM box REPLACE ".+" "${core}/\\0.cpp")
add_library(box STATIC ${box})
target_link_libraries(box PUBLIC readers PkgConfig::Storage)
target_precompile_headers(box REUSE_FROM readers)

add_executable(seeds seeds.cpp)
target_link_libraries(seeds PRIVATE box)
target_precompile_headers(seeds REUSE_FROM readers)

foreach(name capability drop envelope text container ceramic app typed records bundle places)
    add_executable(${name} ${name}.cpp)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(${name} PRIVATE readers)
    target_precompile_headers(${name} REUSE_FROM readers)
endforeach()
target_link_libraries(bundle PRIVATE box)
target_link_libraries(places PRIVATE box)
# A precompiled header is shared only among code built the same way.
set_target_properties(readers box seeds capability drop envelope text container ceramic app typed records bundle places
    PROPERTIES POSITION_INDEPENDENT_CODE OFF)
target_compile_options(readers PUBLIC -fPIC)
