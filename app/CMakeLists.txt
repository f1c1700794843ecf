add_executable(stile-cli cli.cpp)
target_link_libraries(stile-cli PRIVATE stile_cli)
target_compile_options(stile-cli PRIVATE ${STILE_WARNINGS})
