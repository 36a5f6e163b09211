# Makes the published library the target FastTiling::fasttiling, as the installed package does.
set(soname libfasttiling.so.1)
get_filename_component(library "${FASTTILING_LIBRARY_DIR}/libfasttiling.so" ABSOLUTE)
if(NOT EXISTS "${library}")
    message(FATAL_ERROR "${library} is missing. Set FASTTILING_LIBRARY_DIR, or build it from the checkout's root with\n"
        "  dotnet publish src/FastTiling.Native -c Release -r linux-x64 -o artifacts/native")
endif()

add_library(FastTiling::fasttiling SHARED IMPORTED)
set_target_properties(FastTiling::fasttiling PROPERTIES
    IMPORTED_LOCATION "${library}"
    IMPORTED_SONAME ${soname}
    INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
