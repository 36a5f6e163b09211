/* The host's faults stay the host's. */
#include "cases.h"
#include "plans.h"

#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

static sigjmp_buf recovery;

static void recover(int signal_number, siginfo_t *information, void *context)
{
    (void)information;
    (void)context;
    siglongjmp(recovery, signal_number);
}

static void install_handlers(void)
{
    struct sigaction action = {.sa_sigaction = recover, .sa_flags = SA_SIGINFO};
    CHECK(sigaction(SIGSEGV, &action, NULL) == 0 && sigaction(SIGFPE, &action, NULL) == 0);
}

static void write_to_a_protected_page(void)
{
    volatile char *page = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(page != MAP_FAILED);
    *page = 1;
}

static void divide_by_zero(void)
{
    volatile int dividend = 7, zero = 0;
    dividend = dividend / zero;
    /* arm64 does not trap on the division. */
    raise(SIGFPE);
}

static int signal_caught_from(void (*fault)(void))
{
    switch (sigsetjmp(recovery, 1)) {
    case SIGSEGV:
        return SIGSEGV;
    case SIGFPE:
        return SIGFPE;
    default:
        fault();
        return 0;
    }
}

static void check_handlers_fire(ft_solver *solver)
{
    for (int round = 0; round < 2; round++) {
        CHECK_EQUAL(signal_caught_from(write_to_a_protected_page), SIGSEGV);
        CHECK_EQUAL(signal_caught_from(divide_by_zero), SIGFPE);
        check_usable(solver);
    }
}

static void handlers_installed_before_the_start_fire(void)
{
    install_handlers();
    check_handlers_fire(new_solver());
}

static void handlers_installed_after_the_start_fire(void)
{
    ft_solver *solver = new_solver();
    install_handlers();
    check_handlers_fire(solver);
}

static void start_and_fault(void)
{
    const struct rlimit no_core_file = {0, 0};
    CHECK_EQUAL(setrlimit(RLIMIT_CORE, &no_core_file), 0);
    CHECK_OK(ft_initialize());
    write_to_a_protected_page();
}

static void unhandled_fault_ends_the_host_as_usual(void)
{
    int status = run_in_child(start_and_fault);
    CHECK(WIFSIGNALED(status));
    CHECK_EQUAL(WTERMSIG(status), SIGSEGV);
}

static void only_documented_signals_change(void)
{
    struct sigaction before[NSIG] = {0}, after[NSIG] = {0};
    for (int number = 1; number < NSIG; number++)
        sigaction(number, NULL, &before[number]);
    check_usable(new_solver());
    for (int number = 1; number < NSIG; number++) {
        sigaction(number, NULL, &after[number]);
        if (after[number].sa_handler != before[number].sa_handler)
            CHECK(number == SIGSEGV || number == SIGFPE || number == SIGRTMIN || number == SIGPIPE);
    }
}

TEST_MAIN(CASE(handlers_installed_before_the_start_fire), CASE(handlers_installed_after_the_start_fire),
          CASE(unhandled_fault_ends_the_host_as_usual), CASE(only_documented_signals_change))
