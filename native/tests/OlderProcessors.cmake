# The default build refuses x64 processors below x86-64-v3, and the baseline build gives the same plans on them.
find_program(QEMU_X64 qemu-x86_64)
if(NOT QEMU_X64)
    message(WARNING "qemu-x86_64 is missing, so older processors are not tested.")
    return()
endif()

add_executable(unfit_processor unfit_processor.c)
target_link_libraries(unfit_processor PRIVATE plans)
# No AVX; AVX but no AVX2; and virtual machines that hide one feature of the set.
foreach(processor Nehalem SandyBridge Haswell,-bmi2 Haswell,-fma Haswell,-movbe Haswell,-xsave)
    string(REPLACE ",-" "_without_" name ${processor})
    add_test(NAME unfit_${name} COMMAND "${QEMU_X64}" -cpu ${processor} $<TARGET_FILE:unfit_processor>)
endforeach()

if(FASTTILING_BASELINE_DIR)
    add_test(NAME baseline_same_plans COMMAND "${scripts}/same_output.sh" "${hashes}"
        "${QEMU_X64}" -cpu Nehalem -E "LD_PRELOAD=${FASTTILING_BASELINE_DIR}/libfasttiling.so" $<TARGET_FILE:plan_hashes>)
    set_tests_properties(baseline_same_plans PROPERTIES FIXTURES_REQUIRED hashes)
    # The runtime's own floor is x86-64-v2.
    add_test(NAME baseline_unfit_core2duo COMMAND
        "${QEMU_X64}" -cpu core2duo -E "LD_PRELOAD=${FASTTILING_BASELINE_DIR}/libfasttiling.so" $<TARGET_FILE:unfit_processor>)
endif()
