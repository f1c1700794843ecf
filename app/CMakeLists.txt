function(stile_program name source layer)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${layer})
    target_compile_options(${name} PRIVATE ${STILE_WARNINGS})
    install(TARGETS ${name} COMPONENT app)
endfunction()

stile_program(stile desktop.cpp stile_ui)
stile_program(stile-cli cli.cpp stile_cli)
