#include "check.h"

#include <stdio.h>
#include <unistd.h>

static unsigned long checks;

void check(int holds, const char *text, const char *file, int line) {
    checks++;
    if (holds) return;
    printf("%s:%d: check %lu failed: %s\n", file, line, checks, text);
    fflush(stdout);
    _exit(1);
}

int finish(const char *test) {
    printf("%s: %lu checks passed\n", test, checks);
    return checks == 0;
}

/* Marsaglia's xorshift. */
uint64_t random_u64(void) {
    static uint64_t state = 0x9e3779b97f4a7c15u;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

uint64_t random_unsigned(unsigned bits) {
    uint64_t max = UINT64_MAX >> (64 - bits), word = random_u64() & max;
    switch (random_u64() % 16) {
    case 0: return word % 2;
    case 1: return max - word % 2;
    default: return word >> random_u64() % bits;
    }
}

int32_t random_signed(unsigned bits) {
    int32_t n = (int32_t)random_unsigned(bits - 1);
    return random_u64() % 2 ? n : -n - 1;
}
