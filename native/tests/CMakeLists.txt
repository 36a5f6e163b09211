find_package(Threads REQUIRED)
set(scripts "${CMAKE_CURRENT_SOURCE_DIR}/scripts")

add_library(cases STATIC support/cases.c)
target_include_directories(cases PUBLIC support)
target_link_libraries(cases PUBLIC support Threads::Threads)

add_library(plans STATIC support/plans.c support/refusal.c)
target_link_libraries(plans PUBLIC cases FastTiling::fasttiling m)

# One program a topic. `<program> <case>` runs one case.
foreach(source
        bad_arguments.c bounds.c cancelling.c detecting.c floating_point.c focusing.c forking.c guard_pages.c handles.c
        layouts.c memory.c
        null_pointers.c objects.c polygons.c queries.c regions.c replanning.c restricting.c routes.c signals.c solving.c stage.c
        struct_sizes.c threads.c tile_limit.c wrapper.cpp)
    get_filename_component(topic ${source} NAME_WE)
    add_executable(${topic} ${source})
    target_link_libraries(${topic} PRIVATE plans)
    add_test(NAME ${topic} COMMAND ${topic})
endforeach()
target_link_options(wrapper PRIVATE LINKER:--wrap=ft_solve)

add_executable(dynamic_loading dynamic_loading.c)
target_compile_definitions(dynamic_loading PRIVATE LIBRARY_PATH="${library}")
target_link_libraries(dynamic_loading PRIVATE cases ${CMAKE_DL_LIBS})
add_test(NAME dynamic_loading COMMAND dynamic_loading)

add_executable(first_release frozen/first_release.c)
target_link_libraries(first_release PRIVATE FastTiling::fasttiling)
add_test(NAME first_release COMMAND first_release)
add_test(NAME first_release_calls_everything
    COMMAND "${scripts}/exports.sh" "${CMAKE_NM}" $<TARGET_FILE:first_release> "${CMAKE_CURRENT_SOURCE_DIR}/frozen/fasttiling.h" imports)

add_test(NAME exports COMMAND "${scripts}/exports.sh" "${CMAKE_NM}" "${library}" "${header}" exports)
add_test(NAME binary COMMAND "${scripts}/binary.sh" "${CMAKE_READELF}" "${library}" ${soname})
add_test(NAME example_minimal COMMAND minimal)
add_test(NAME example_scan_loop COMMAND scan_loop)

add_executable(plan_hashes plan_hashes.c)
target_link_libraries(plan_hashes PRIVATE plans)
set(hashes "${PROJECT_BINARY_DIR}/plan_hashes.txt")
add_test(NAME plan_hashes COMMAND sh -c [["$@" > "$0"]] "${hashes}" ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:plan_hashes>)
set_tests_properties(plan_hashes PROPERTIES FIXTURES_SETUP hashes)
if(FASTTILING_REFERENCE_HASHES)
    add_test(NAME same_plans_as_reference COMMAND "${scripts}/same_output.sh" "${FASTTILING_REFERENCE_HASHES}" cat "${hashes}")
    set_tests_properties(same_plans_as_reference PROPERTIES FIXTURES_REQUIRED hashes)
endif()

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

# Only so that a hang ends the run.
get_property(all_tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${all_tests} PROPERTIES TIMEOUT 300)
