# Windows looks for a DLL beside the program.
configure_file("${library}" . COPYONLY)

if(CMAKE_HOST_UNIX)
    add_test(NAME exports COMMAND "${scripts}/exports.sh" "${CMAKE_OBJDUMP}" "${library}" "${header}" dll_exports)
endif()
