# A toolchain file for Debian's MinGW compilers. The tests run under Wine.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
# Wine would not find the compiler's own DLLs. The stack is the 1 MiB that Microsoft's linker gives a host.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-static -Wl,--stack,0x100000")
