add_library(haste OBJECT haste.cpp quick_vault.cpp)
target_link_libraries(haste PUBLIC PkgConfig::Sodium)
add_library(haste_preload MODULE)
target_link_libraries(haste_preload PRIVATE haste)
set_target_properties(haste_preload PROPERTIES OUTPUT_NAME haste)

add_library(quick_vault MODULE quick_vault.cpp)
target_link_libraries(quick_vault PRIVATE PkgConfig::Sodium)

add_library(failing_disk MODULE failing_disk.cpp)
target_link_libraries(failing_disk PRIVATE ${CMAKE_DL_LIBS})

# Compiled in every build, so that the linter sees it. Only a build for the thread sanitizer links it.
add_library(qt_threads OBJECT qt_threads.cpp)
target_link_libraries(qt_threads PRIVATE Qt6::Core)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize=thread)
    target_link_libraries(stile_keys INTERFACE $<TARGET_OBJECTS:qt_threads>)
    add_dependencies(stile_keys qt_threads)
endif()
