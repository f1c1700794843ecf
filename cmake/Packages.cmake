# What is installed beside the programs, and the Debian packages that `packaging/package` makes of it all.

# Stile has no address of its own yet. Whoever publishes packages sets these two.
set(STILE_SITE "https://stile.example" CACHE STRING "Where software centres find docs/images")
set(STILE_CONTACT "Stile maintainers <maintainers@stile.example>" CACHE STRING "The packages' maintainer")

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${resources}/stile.desktop DESTINATION ${data}/applications COMPONENT app)
install(FILES ${resources}/stile-mime.xml DESTINATION ${data}/mime/packages RENAME stile.xml COMPONENT app)
install(FILES ${resources}/icons/stile.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT app)
configure_file(${resources}/metainfo.xml.in org.stile.Stile.metainfo.xml @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/org.stile.Stile.metainfo.xml DESTINATION ${data}/metainfo COMPONENT app)
install(FILES ${resources}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME stile-cli COMPONENT app)
install(DIRECTORY docs/ DESTINATION ${data}/doc/stile COMPONENT app FILES_MATCHING PATTERN *.md PATTERN *.png)

# A manual page is made from the program's own help, so that the two cannot differ.
function(stile_manual program component summary)
    set(page ${PROJECT_BINARY_DIR}/${program}.1.gz)
    add_custom_command(OUTPUT ${page} VERBATIM DEPENDS ${program} packaging/make-manual
                       COMMAND ${PROJECT_SOURCE_DIR}/packaging/make-manual $<TARGET_FILE:${program}> ${summary} ${page})
    add_custom_target(${program}-manual ALL DEPENDS ${page})
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component})
endfunction()

# stile_package(COMPONENT NAME SECTION SUMMARY DESCRIPTION DEPENDS)
macro(stile_package component name section summary description depends)
    string(TOUPPER ${component} upper)
    list(APPEND CPACK_COMPONENTS_ALL ${component})
    set(CPACK_DEBIAN_${upper}_PACKAGE_NAME ${name})
    set(CPACK_DEBIAN_${upper}_PACKAGE_SECTION ${section})
    set(CPACK_DEBIAN_${upper}_DESCRIPTION "${summary}\n${description}")
    set(CPACK_DEBIAN_${upper}_PACKAGE_DEPENDS "${depends}")
    install(FILES LICENSE DESTINATION ${data}/doc/${name} RENAME copyright COMPONENT ${component})
    install(FILES ${PROJECT_BINARY_DIR}/changelog.gz DESTINATION ${data}/doc/${name} COMPONENT ${component})
endmacro()

if(NOT UNIX OR APPLE)
    return()
endif()

set(CPACK_PACKAGE_CONTACT ${STILE_CONTACT})
# Debian wants a changelog in every package. The history itself is in git.
string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
file(WRITE ${PROJECT_BINARY_DIR}/changelog
     "stile (${PROJECT_VERSION}) unstable; urgency=medium\n\n  * Stile ${PROJECT_VERSION}.\n\n -- ${CPACK_PACKAGE_CONTACT}  ${today}\n")
execute_process(COMMAND gzip -9nf ${PROJECT_BINARY_DIR}/changelog COMMAND_ERROR_IS_FATAL ANY)

stile_manual(stile app "decide who may view and edit your Willow data")
stile_manual(stile-cli app "invite, inspect and audit from a script")

# dpkg-shlibdeps finds what is linked. These are loaded at run time.
set(loaded "libsecret-1-0, qt6-qpa-plugins, qt6-image-formats-plugins, gstreamer1.0-plugins-base, \
gstreamer1.0-plugins-good, fonts-dejavu-core, tzdata, ca-certificates")
stile_package(app stile utils "decide who may view and edit your Willow data"
              "Invite people to your Willow data, check access that you were given, and audit\nwho passed what to whom. \
This package has the app and its command line." "${loaded}")
set(CPACK_DEBIAN_APP_PACKAGE_RECOMMENDS "gnome-keyring | libkf5wallet-bin, libheif-examples, qt6-translations-l10n")

stile_manual(stile-gate gate "serve invitation links that can be closed")
install(FILES ${resources}/stile-gate.service DESTINATION lib/systemd/system COMPONENT gate)
install(FILES docs/gate.md DESTINATION ${data}/doc/stile-gate COMPONENT gate)
stile_package(gate stile-gate net "serve Stile's invitation links"
              "A small service that hands out short leases of Willow access, so that a link\ncan be closed. It needs no \
desktop." ca-certificates)

stile_package(library libstile-dev libdevel "Willow'25 and Meadowcap for C++"
              "Static libraries, headers and a CMake package to read, verify and delegate\nMeadowcap capabilities. They \
need no Qt." "libsodium-dev, pkg-config")

set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ
                                                WORLD_EXECUTE)
include(CPack)
