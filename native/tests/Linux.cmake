# What only Linux has: fork, signals, ELF files and a POSIX shell.
add_topics(forking.c signals.c)

add_test(NAME first_release_calls_everything
    COMMAND "${scripts}/exports.sh" "${CMAKE_NM}" $<TARGET_FILE:first_release> "${CMAKE_CURRENT_SOURCE_DIR}/frozen/fasttiling.h" imports)
add_test(NAME exports COMMAND "${scripts}/exports.sh" "${CMAKE_NM}" "${library}" "${header}" exports)
add_test(NAME binary COMMAND "${scripts}/binary.sh" "${CMAKE_READELF}" "${library}" ${soname})

if(NOT CMAKE_CROSSCOMPILING)
    # Under an emulator the resident memory would be the emulator's.
    add_test(NAME warm_solves COMMAND warm_solves 2000)
    foreach(way find_package pkg_config)
        add_test(NAME installed_${way} COMMAND "${scripts}/installed.sh" ${way} "${CMAKE_COMMAND}" "${PROJECT_BINARY_DIR}"
            "${PROJECT_SOURCE_DIR}/examples" "${CMAKE_INSTALL_LIBDIR}" ${PROJECT_VERSION})
    endforeach()
endif()

if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
    include(OlderProcessors.cmake)
endif()
