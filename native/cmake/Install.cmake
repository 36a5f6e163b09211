# Installs the library, its headers, and CMake and pkg-config files that survive a move of the prefix.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(staging "${PROJECT_BINARY_DIR}/package")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/FastTiling")

file(MAKE_DIRECTORY "${staging}")
if(WIN32)
    install(PROGRAMS "${library}" DESTINATION "${CMAKE_INSTALL_BINDIR}")
    install(FILES "${import_library}" DESTINATION "${CMAKE_INSTALL_LIBDIR}")
else()
    set(versioned_name ${soname}.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH})
    file(CREATE_LINK ${versioned_name} "${staging}/${soname}" SYMBOLIC)
    file(CREATE_LINK ${soname} "${staging}/libfasttiling.so" SYMBOLIC)
    install(PROGRAMS "${library}" DESTINATION "${CMAKE_INSTALL_LIBDIR}" RENAME ${versioned_name})
    install(FILES "${staging}/${soname}" "${staging}/libfasttiling.so" DESTINATION "${CMAKE_INSTALL_LIBDIR}")
endif()
install(FILES include/fasttiling.h include/fasttiling.hpp DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES ../LICENSE ../packaging/notices/NOTICE-dotnet.txt "${FASTTILING_LIBRARY_DIR}/NOTICE-dotnet-parts.txt"
    DESTINATION "${CMAKE_INSTALL_DOCDIR}")

configure_package_config_file(cmake/FastTilingConfig.cmake.in "${staging}/FastTilingConfig.cmake"
    INSTALL_DESTINATION "${package_dir}"
    PATH_VARS CMAKE_INSTALL_BINDIR CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file("${staging}/FastTilingConfigVersion.cmake" COMPATIBILITY SameMajorVersion)
install(FILES "${staging}/FastTilingConfig.cmake" "${staging}/FastTilingConfigVersion.cmake" DESTINATION "${package_dir}")

file(RELATIVE_PATH pkgconfig_to_headers "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/fasttiling.pc.in "${staging}/fasttiling.pc" @ONLY)
install(FILES "${staging}/fasttiling.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
