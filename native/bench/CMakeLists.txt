add_executable(warm_solves warm_solves.c)
target_link_libraries(warm_solves PRIVATE support FastTiling::fasttiling)
