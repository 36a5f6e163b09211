# Makes the published library the target FastTiling::fasttiling, as the installed package does.
get_filename_component(library_dir "${FASTTILING_LIBRARY_DIR}" ABSOLUTE)
add_library(FastTiling::fasttiling SHARED IMPORTED)

if(WIN32)
    set(runtime_identifier win-x64)
    set(library "${library_dir}/fasttiling.dll")
    set(import_library "${library_dir}/fasttiling.lib")
    set_target_properties(FastTiling::fasttiling PROPERTIES IMPORTED_IMPLIB "${import_library}")
else()
    set(runtime_identifier linux-x64)
    set(library "${library_dir}/libfasttiling.so")
    set(soname libfasttiling.so.1)
    set_target_properties(FastTiling::fasttiling PROPERTIES IMPORTED_SONAME ${soname})
endif()

if(NOT EXISTS "${library}")
    message(FATAL_ERROR "${library} is missing. Set FASTTILING_LIBRARY_DIR, or build it from the checkout's root with\n"
        "  dotnet publish src/FastTiling.Native -c Release -r ${runtime_identifier} -o artifacts/native")
endif()

set_target_properties(FastTiling::fasttiling PROPERTIES
    IMPORTED_LOCATION "${library}"
    INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
