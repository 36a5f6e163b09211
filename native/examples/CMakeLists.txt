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
