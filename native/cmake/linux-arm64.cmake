# A toolchain file for Debian's cross compilers. The tests run under qemu-user.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_C_COMPILER aarch64-linux-gnu-gcc)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)
# qemu takes a second to map the collector's default address range, in every test case. A 1 GiB limit shrinks it.
list(APPEND CMAKE_CROSSCOMPILING_EMULATOR -E DOTNET_GCHeapHardLimit=40000000)
