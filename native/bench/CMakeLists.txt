add_executable(warm_solves warm_solves.c)
target_link_libraries(warm_solves PRIVATE support FastTiling::fasttiling)

find_package(Threads REQUIRED)
add_executable(deadlines deadlines.c)
target_link_libraries(deadlines PRIVATE support FastTiling::fasttiling Threads::Threads)
