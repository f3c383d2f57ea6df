/* Uses the library beside the routines of libgcc and libm that Rust's static libraries also hold. */

#include <complex.h>
#include <math.h>
#include <string.h>

#include "check.h"

/* These are volatile so that the compiler must call its helpers. */
static volatile double two = 2, nine = 9;
static volatile float four = 4;
static volatile uint64_t big = UINT64_MAX;
static volatile size_t len = 3;

int main(void) {
    CHECK(sqrt(nine) == aryabhata_sqrt_u64(9) && sqrtf(four) == aryabhata_sqrt_u32(4));
    CHECK(pow(two, nine) / two - nine == 247 && four * four + four / 8 == 16.5f && (float)big > four);
    CHECK(fmod(nine, two) == 1 && cbrt(nine - 1) == two);
#ifdef __SIZEOF_INT128__
    __extension__ __int128 wide = (__int128)big * 4;
    CHECK((double)(wide / big) == 4 && wide % big == 0);
#endif
    CHECK(creal((two + nine * I) * (nine + two * I)) == 0);
    CHECK(big / 3 / len == 2049638230412172401u && __builtin_popcountll(big) == 64);

    uint8_t n[] = {0, 0, 0, 1, 0}, root[3];
    memmove(n, n + 2, len);
    CHECK(aryabhata_root_secret(root, n, len, 2) == ARYABHATA_OK && memcmp(root, "\0\0\x10", len) == 0);
    uint32_t level;
    CHECK(aryabhata_pow_u32(128, 255, 11, 5, 255, ARYABHATA_NEAREST, &level) == ARYABHATA_OK);
    CHECK((long)level == lround(255 * pow(64 * two / 255, 2.2)));
    return finish("neighbours");
}
