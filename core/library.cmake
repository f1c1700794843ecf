# Installs willow/ and meadowcap/ as the CMake package Stile: cmake --install build --component library
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/stile)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Stile)
foreach(name willow meadowcap)
    set_target_properties(stile_${name} PROPERTIES EXPORT_NAME ${name})
    target_compile_features(stile_${name} INTERFACE $<INSTALL_INTERFACE:cxx_std_20>)
    install(TARGETS stile_${name} EXPORT StileTargets ARCHIVE COMPONENT library INCLUDES DESTINATION ${headers})
endforeach()

# Listed one by one: each is a promise to other programs.
install(FILES willow/area.h willow/bytes.h willow/clock.h willow/codec.h willow/entry.h willow/keys.h willow/path.h
              willow/result.h willow/william3.h willow/wire.h
        DESTINATION ${headers}/willow COMPONENT library)
install(FILES meadowcap/authorisation.h meadowcap/capability.h meadowcap/codec.h meadowcap/reader_proof.h
              meadowcap/stop_notice.h
        DESTINATION ${headers}/meadowcap COMPONENT library)

write_basic_package_version_file(StileConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT StileTargets NAMESPACE Stile:: DESTINATION ${package} COMPONENT library)
install(FILES ${PROJECT_SOURCE_DIR}/cmake/StileConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/StileConfigVersion.cmake
        DESTINATION ${package} COMPONENT library)
