#include "check.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

void check_true(int holds, const char *text, const char *file, int line)
{
    if (holds)
        return;
    fprintf(stderr, "%s:%d: %s is false\n", file, line, text);
    exit(EXIT_FAILURE);
}

void check_equal(int64_t actual, int64_t expected, const char *text, const char *file, int line)
{
    if (actual == expected)
        return;
    fprintf(stderr, "%s:%d: %s is %" PRId64 ", not %" PRId64 "\n", file, line, text, actual, expected);
    exit(EXIT_FAILURE);
}

static int holds_in_either_case(const char *text, const char *word)
{
    for (;; text++) {
        size_t same = 0;
        while (word[same] && tolower((unsigned char)text[same]) == tolower((unsigned char)word[same]))
            same++;
        if (!word[same] || !*text)
            return !word[same];
    }
}

void check_status(ft_status actual, ft_status expected, const char *word, const char *(*last_error)(void),
                  const char *text, const char *file, int line)
{
    if (actual == expected && holds_in_either_case(last_error(), word))
        return;
    fprintf(stderr, "%s:%d: %s gave %d \"%s\", not %d with \"%s\"\n", file, line, text, actual, last_error(), expected, word);
    exit(EXIT_FAILURE);
}
