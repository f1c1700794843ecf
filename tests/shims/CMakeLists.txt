add_library(haste OBJECT haste.cpp)
target_link_libraries(haste PUBLIC PkgConfig::Sodium)
add_library(haste_preload MODULE)
target_link_libraries(haste_preload PRIVATE haste)
set_target_properties(haste_preload PROPERTIES OUTPUT_NAME haste)

add_library(failing_disk MODULE failing_disk.cpp)
target_link_libraries(failing_disk PRIVATE ${CMAKE_DL_LIBS})
