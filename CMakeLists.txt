cmake_minimum_required(VERSION 3.25)
project(Stile VERSION 0.1.0 DESCRIPTION "Decide who may view and edit your Willow data" LANGUAGES CXX)

option(STILE_TESTS "Build the tests and benchmarks" ON)
option(STILE_WERROR "Treat warnings in the product's source as errors" OFF)

include(cmake/Settings.cmake)
include(cmake/Layers.cmake)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium>=1.0.18)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Gui Multimedia Pdf Svg Widgets)
find_package(Qt6Keychain REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(SQLite3 3.35 REQUIRED)

add_subdirectory(core)
stile_layer(cli PUBLIC stile_actions PRIVATE stile_platform PRECOMPILE <QtCore/QtCore>)
target_compile_definitions(stile_cli PRIVATE STILE_VERSION="${PROJECT_VERSION}")
target_compile_options(stile_cli PRIVATE ${STILE_QUICK_BUILD})
add_subdirectory(app)

if(STILE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
