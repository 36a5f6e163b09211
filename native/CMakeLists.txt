# Packages and tests a library that `dotnet publish` has built. See docs/embedding.md.
cmake_minimum_required(VERSION 3.20)

include(cmake/HeaderVersion.cmake)
project(FastTiling VERSION ${header_version} LANGUAGES C CXX)

set(FASTTILING_LIBRARY_DIR "${PROJECT_SOURCE_DIR}/../artifacts/native" CACHE PATH "The folder that holds the published library")
set(FASTTILING_BASELINE_DIR "" CACHE PATH "The folder of a baseline x64 build, to test as well")
set(FASTTILING_REFERENCE_HASHES "" CACHE FILEPATH "Another build's plan_hashes output, which this one must match")
option(BUILD_TESTING "Build the tests, examples and benchmark" ON)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
# CMake would otherwise hide warnings from our own headers, since they come from an imported target.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
if(MSVC)
    add_compile_options(/W4 /utf-8)
    add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Werror)
endif()

include(cmake/ImportLibrary.cmake)
include(cmake/Install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(support)
    add_subdirectory(examples)
    if(NOT WIN32)
        add_subdirectory(bench)
    endif()
    add_subdirectory(tests)
endif()
