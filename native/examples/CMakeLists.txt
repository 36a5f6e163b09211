# This folder also builds alone, against an installed FastTiling: copy it to start a project.
cmake_minimum_required(VERSION 3.20)
project(FastTilingExamples LANGUAGES C CXX)

if(NOT TARGET FastTiling::fasttiling)
    find_package(FastTiling 1.0 REQUIRED)
endif()

add_executable(minimal minimal.c)
target_link_libraries(minimal PRIVATE FastTiling::fasttiling)

add_executable(scan_loop scan_loop.cpp)
target_compile_features(scan_loop PRIVATE cxx_std_17)
target_link_libraries(scan_loop PRIVATE FastTiling::fasttiling)

# Windows looks for a DLL beside the program.
if(WIN32)
    add_custom_command(TARGET minimal POST_BUILD
        COMMAND "${CMAKE_COMMAND}" -E copy_if_different $<TARGET_FILE:FastTiling::fasttiling> $<TARGET_FILE_DIR:minimal>)
    add_dependencies(scan_loop minimal)
endif()
