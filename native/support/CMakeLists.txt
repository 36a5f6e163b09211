# What the tests and the benchmark share. It does not link the library, so that a test can dlopen it.
add_library(support STATIC check.c samples.c)
target_include_directories(support PUBLIC . ../include)
target_compile_definitions(support PUBLIC _GNU_SOURCE)
