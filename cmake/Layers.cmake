# stile_layer(NAME [PUBLIC libraries...] [PRIVATE libraries...])
#
# Makes the library stile_NAME from the folder NAME. Its headers are included as "NAME/file.h", and only targets that
# link it can see them: an include that points upward does not compile.
function(stile_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "PUBLIC;PRIVATE")
    set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${name})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(stile_${name} STATIC ${sources})

    set(view ${PROJECT_BINARY_DIR}/include/${name})
    file(MAKE_DIRECTORY ${view})
    file(CREATE_LINK ${folder} ${view}/${name} SYMBOLIC)
    target_include_directories(stile_${name} PUBLIC $<BUILD_INTERFACE:${view}>)

    target_link_libraries(stile_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    target_compile_options(stile_${name} PRIVATE ${STILE_WARNINGS})
    if(name STREQUAL "ui" AND STILE_EDITING_UI)
        set_target_properties(stile_${name} PROPERTIES UNITY_BUILD OFF)
        target_precompile_headers(stile_${name} PRIVATE <QtWidgets/QtWidgets> <set> <stop_token> <variant>)
    endif()
endfunction()
