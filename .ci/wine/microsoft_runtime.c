/* What the .NET runtime's objects need of Microsoft's static C runtime, which MinGW lacks. For tests only. */
#include <stdint.h>
#include <stdlib.h>

int _fltused;

/* Stack cookies are never checked. */
uintptr_t __security_cookie;

int __GSHandlerCheck(void)
{
    enum { CONTINUE_SEARCH = 1 };
    return CONTINUE_SEARCH;
}

void __report_rangecheckfailure(void)
{
    abort();
}

/* These must keep every register, so they cannot be C. Thread-local objects count as initialised. */
__asm__(".text\n"
        ".globl __security_check_cookie, __dyn_tls_on_demand_init, __chkstk\n"
        "__security_check_cookie:\n"
        "__dyn_tls_on_demand_init: ret\n"
        "__chkstk: jmp ___chkstk_ms\n"
        "call_unchecked: jmp *%rax\n"
        ".data\n"
        ".globl __guard_dispatch_icall_fptr\n"
        "__guard_dispatch_icall_fptr: .quad call_unchecked\n"
        ".section .tls$, \"dw\"\n"
        ".globl __tls_guard\n"
        "__tls_guard: .byte 1\n"
        ".text\n");

/* std::nothrow and the operators new and delete, under the names that Microsoft's compiler gives them. */
const char nothrow __asm__("\"?nothrow@std@@3Unothrow_t@1@B\"") = 0;

#define FORWARD(name, target) __asm__(".globl \"" name "\"\n\"" name "\": jmp " #target)
FORWARD("??2@YAPEAX_KAEBUnothrow_t@std@@@Z", malloc);
FORWARD("??_U@YAPEAX_KAEBUnothrow_t@std@@@Z", malloc);
FORWARD("??3@YAXPEAX@Z", free);
FORWARD("??3@YAXPEAX_K@Z", free);
FORWARD("??_V@YAXPEAX@Z", free);
FORWARD("??_V@YAXPEAX_K@Z", free);
