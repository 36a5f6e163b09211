/* Checks that end the process with a message, in every build type. */
#ifndef CHECK_H
#define CHECK_H

#include <fasttiling.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

void check_true(int holds, const char *text, const char *file, int line);
void check_equal(int64_t actual, int64_t expected, const char *text, const char *file, int line);
void check_status(ft_status actual, ft_status expected, const char *word, const char *(*last_error)(void),
                  const char *text, const char *file, int line);

#ifdef __cplusplus
}
#endif

#define CHECK(condition) check_true(!!(condition), #condition, __FILE__, __LINE__)
#define CHECK_EQUAL(actual, expected) check_equal((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)
#define CHECK_OK(call) CHECK_FAILS(call, FT_OK, "")

/* The call returns `status`, and its message holds `word` in either case. */
#define CHECK_FAILS(call, status, word) check_status((call), (status), (word), ft_last_error, #call, __FILE__, __LINE__)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
