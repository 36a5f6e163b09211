/* What the tests need of the operating system. Each system has one file that supplies it. */
#ifndef HOST_H
#define HOST_H

#include "cases.h"

/* Runs a case in a process of its own. Returns NULL if it passed, and otherwise how it failed. */
const char *run_apart(const test_case *test);

void set_variable(const char *name, const char *value);

typedef enum { NO_ACCESS, READ_ONLY, READ_WRITE } page_access;

size_t page_size(void);
uint8_t *new_pages(size_t bytes, page_access access);
void protect_pages(void *pages, size_t bytes, page_access access);

/* A thread that touches a protected page runs `repair`, and then tries again. */
void on_fault(void (*repair)(void));

/* Opens the library under test as a plug-in. The program need not be linked with it. */
typedef void (*any_function)(void);
void *open_library(void);
void close_library(void *library);
any_function find_function(void *library, const char *name);
int is_library_loaded(void);

/* Runs `run` on a new thread, and waits for that to end. */
void run_on_thread(void (*run)(void));

#endif
