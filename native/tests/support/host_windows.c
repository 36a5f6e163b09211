#include "host.h"

#include <process.h>
#include <stdio.h>
#include <windows.h>

/* With no fork, the program starts itself again with the case's name. */
const char *run_apart(const test_case *test)
{
    char program[MAX_PATH];
    CHECK(GetModuleFileNameA(NULL, program, sizeof program) < sizeof program);
    fflush(NULL);
    intptr_t status = _spawnl(_P_WAIT, program, "case", test->name, NULL);

    static char failure[64];
    snprintf(failure, sizeof failure, "FAILED with status 0x%x", (unsigned)status);
    return status == 0 ? NULL : failure;
}

void set_variable(const char *name, const char *value)
{
    CHECK(SetEnvironmentVariableA(name, value));
}

static const DWORD PROTECTION[] = {[NO_ACCESS] = PAGE_NOACCESS, [READ_ONLY] = PAGE_READONLY, [READ_WRITE] = PAGE_READWRITE};

size_t page_size(void)
{
    SYSTEM_INFO info;
    GetSystemInfo(&info);
    return info.dwPageSize;
}

uint8_t *new_pages(size_t bytes, page_access access)
{
    void *pages = VirtualAlloc(NULL, bytes, MEM_RESERVE | MEM_COMMIT, PROTECTION[access]);
    CHECK(pages);
    return pages;
}

void protect_pages(void *pages, size_t bytes, page_access access)
{
    DWORD before;
    CHECK(VirtualProtect(pages, bytes, PROTECTION[access], &before));
}

static void (*repair_fault)(void);

static LONG CALLBACK handle_fault(EXCEPTION_POINTERS *exception)
{
    if (exception->ExceptionRecord->ExceptionCode != (DWORD)EXCEPTION_ACCESS_VIOLATION)
        return EXCEPTION_CONTINUE_SEARCH;
    repair_fault();
    return EXCEPTION_CONTINUE_EXECUTION;
}

void on_fault(void (*repair)(void))
{
    repair_fault = repair;
    CHECK(AddVectoredExceptionHandler(TRUE, handle_fault));
}

/* CMake copies the DLL beside the tests. */
static const char LIBRARY_NAME[] = "fasttiling.dll";

void *open_library(void)
{
    HMODULE library = LoadLibraryA(LIBRARY_NAME);
    CHECK(library);
    return library;
}

void close_library(void *library)
{
    CHECK(FreeLibrary(library));
}

any_function find_function(void *library, const char *name)
{
    FARPROC address = GetProcAddress(library, name);
    CHECK(address);
    return (any_function)address;
}

int is_library_loaded(void)
{
    return GetModuleHandleA(LIBRARY_NAME) != NULL;
}

static DWORD WINAPI start_thread(void *run)
{
    (*(any_function *)run)();
    return 0;
}

void run_on_thread(void (*run)(void))
{
    HANDLE thread = CreateThread(NULL, 0, start_thread, (void *)&run, 0, NULL);
    CHECK(thread);
    CHECK_EQUAL(WaitForSingleObject(thread, INFINITE), WAIT_OBJECT_0);
    CHECK(CloseHandle(thread));
}
