/* Takes the roots of secrets, for a tool that watches how. With CONTROL, it takes a root in variable
   time instead, which the tool must notice.

   On the host the tool is memcheck, which believes the secret to be undefined, and so reports any
   branch or address that depends on it. On a Cortex-M it is QEMU's trace between the calls of `mark`,
   which must be the same for every secret. */

#include <string.h>

#include "check.h"

#ifdef __linux__
#include <valgrind/memcheck.h>
static const size_t lengths[] = {1, 31, 32, 33, 64, 65, 128, 129, 256, 257, 384, 512};
static const uint32_t degrees[] = {1, 2, 3, 5, 17, 130, 255, 4095, UINT32_MAX};
#else
#define VALGRIND_MAKE_MEM_UNDEFINED(start, len)
static const size_t lengths[] = {5, 32, 33, 128, 129, 257};
static const uint32_t degrees[] = {2, 3};
#endif

static uint8_t n[ARYABHATA_MAX_SECRET_LEN], root[ARYABHATA_MAX_SECRET_LEN];

__attribute__((noinline)) void mark(void) { __asm__ volatile("" ::: "memory"); }

static aryabhata_status take_root(size_t len, uint32_t degree) {
#ifdef CONTROL
    uint64_t word;
    memcpy(&word, n, sizeof word);
    return len == 0 ? aryabhata_root_secret(root, n, len, degree) : aryabhata_root_u64(word, degree, &word);
#else
    return aryabhata_root_secret(root, n, len, degree);
#endif
}

int main(void) {
    /* Zero, the maximum, a perfect power at some lengths, and two random numbers. */
    for (int secret = 0; secret < 5; secret++) {
        for (size_t i = 0; i < sizeof n; i++) {
            n[i] = secret == 0 ? 0 : secret == 1 ? 0xff : secret == 2 ? i == 1 : (uint8_t)random_u64();
        }
        VALGRIND_MAKE_MEM_UNDEFINED(n, sizeof n);
        aryabhata_status statuses = ARYABHATA_OK;
        mark();
        for (size_t i = 0; i < COUNT(lengths); i++) {
            for (size_t j = 0; j < COUNT(degrees); j++) statuses |= take_root(lengths[i], degrees[j]);
        }
        mark();
        CHECK(statuses == ARYABHATA_OK);
    }
    return 0;
}
