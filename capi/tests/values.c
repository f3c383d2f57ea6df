/* Values that are known from elsewhere, and the limits of each type. */

#include <string.h>

#include "check.h"

/* Checks that `call` succeeds, and leaves `expected` in a variable `out` of type `type`. */
#define GIVES(type, call, expected)                         \
    do {                                                    \
        type out = 7;                                       \
        CHECK((call) == ARYABHATA_OK && out == (expected)); \
    } while (0)

static void integers(void) {
    CHECK(aryabhata_sqrt_u32(399) == 19);
    CHECK(aryabhata_sqrt_u32(UINT32_MAX) == 65535);
    CHECK(aryabhata_sqrt_u64(UINT64_MAX) == UINT32_MAX);
    CHECK(aryabhata_cbrt_u32(34965783) == 327);
    CHECK(aryabhata_cbrt_u64(UINT64_MAX) == 2642245);
    GIVES(uint32_t, aryabhata_root_u32(250, 5, &out), 3);
    GIVES(uint32_t, aryabhata_root_u32(UINT32_MAX, UINT32_MAX, &out), 1);
    GIVES(uint64_t, aryabhata_root_u64(UINT64_MAX, 1, &out), UINT64_MAX);
    GIVES(uint64_t, aryabhata_root_u64(0, UINT32_MAX, &out), 0);
}

static void fixed_point(void) {
    GIVES(int16_t, aryabhata_sqrt_q15(16384, ARYABHATA_NEAREST, &out), 23170);
    GIVES(int16_t, aryabhata_sqrt_q15(INT16_MAX, ARYABHATA_NEAREST, &out), INT16_MAX);
    GIVES(int32_t, aryabhata_sqrt_q31(1 << 30, ARYABHATA_FLOOR, &out), 0x5a827999);
    GIVES(int32_t, aryabhata_sqrt_q31(INT32_MAX, ARYABHATA_NEAREST, &out), INT32_MAX);
    GIVES(int32_t, aryabhata_sqrt_q16_16(0x24000, ARYABHATA_CEIL, &out), 0x18000);
}

static void lists(void) {
    const int16_t least[] = {INT16_MIN, INT16_MIN, INT16_MIN, INT16_MIN}, spread[] = {2, 4, 4, 4, 5, 5, 7, 9};
    const int32_t wide_least[] = {INT32_MIN, INT32_MIN, INT32_MIN}, extremes[] = {INT32_MAX, INT32_MIN};
    CHECK(aryabhata_hypot_i16(INT16_MIN, INT16_MIN) == 46341);
    CHECK(aryabhata_hypot_i32(INT32_MIN, INT32_MIN) == 3037000500u);
    CHECK(aryabhata_hypot_i32(375531, 81118) == 384192);
    GIVES(uint32_t, aryabhata_norm_i16(least, 4, ARYABHATA_CEIL, &out), 65536);
    GIVES(uint32_t, aryabhata_norm_i16(least, 0, ARYABHATA_CEIL, &out), 0);
    GIVES(uint32_t, aryabhata_norm_i32(wide_least, 3, ARYABHATA_FLOOR, &out), 3719550786u);
    CHECK(aryabhata_rms_i16(least, 4) == 32768);
    CHECK(aryabhata_rms_i32(wide_least, 3) == 2147483648u);
    GIVES(uint16_t, aryabhata_std_dev_i16(spread, 8, 0, 0, ARYABHATA_NEAREST, &out), 2);
    GIVES(uint16_t, aryabhata_std_dev_i16(least, 4, 1, UINT32_MAX, ARYABHATA_CEIL, &out), 0);
    GIVES(uint32_t, aryabhata_std_dev_i32(extremes, 2, 1, 0, ARYABHATA_NEAREST, &out), 3037000499u);

    /* In place, and with nothing written past the end. */
    int16_t vector[] = {3000, -4000, 16384, 7};
    const int16_t unit[] = {5739, -7652, 31341, 7}, axis[] = {-7};
    CHECK(aryabhata_normalize_i16(vector, 3, 15, ARYABHATA_NEAREST, vector) == ARYABHATA_OK);
    CHECK(memcmp(vector, unit, sizeof unit) == 0);
    GIVES(int16_t, aryabhata_normalize_i16(axis, 1, 15, ARYABHATA_FLOOR, &out), INT16_MIN);
    GIVES(int32_t, aryabhata_normalize_i32(wide_least, 1, 31, ARYABHATA_CEIL, &out), INT32_MIN);
}

static void powers(void) {
    GIVES(uint32_t, aryabhata_pow_u32(128, 255, 11, 5, 255, ARYABHATA_NEAREST, &out), 56);
    GIVES(uint32_t, aryabhata_pow_u32(128, 255, 14, 5, 65535, ARYABHATA_NEAREST, &out), 9514);
    GIVES(uint32_t, aryabhata_pow_u32(90000, 101325, 190263, 1000000, 1000000000, ARYABHATA_NEAREST, &out), 977701728);
    GIVES(uint32_t, aryabhata_pow_u32(25, 4, 1, 2, 1, ARYABHATA_NEAREST, &out), 2);
    GIVES(uint32_t, aryabhata_pow_u32(0, 1, 0, 1, 9, ARYABHATA_FLOOR, &out), 9);
    GIVES(uint32_t, aryabhata_pow_u32(2, 1, INT32_MIN, 1, UINT32_MAX, ARYABHATA_CEIL, &out), 1);
    GIVES(uint32_t, aryabhata_pow_u32(2, 1, INT32_MAX, 1, 0, ARYABHATA_CEIL, &out), 0);
    GIVES(uint32_t, aryabhata_pow_u32(UINT32_MAX, 1, 1, UINT32_MAX, 1, ARYABHATA_CEIL, &out), 2);
}

static void secrets(void) {
    /* The buffers overlap, in either order. 0x01e240 is 123456, whose square root is 351. */
    uint8_t up[] = {0x01, 0xe2, 0x40, 7}, down[] = {7, 0x01, 0xe2, 0x40};
    CHECK(aryabhata_root_secret(up + 1, up, 3, 2) == ARYABHATA_OK && memcmp(up, "\x01\x00\x01\x5f", 4) == 0);
    CHECK(aryabhata_root_secret(down, down + 1, 3, 2) == ARYABHATA_OK && memcmp(down, "\x00\x01\x5f\x40", 4) == 0);
    GIVES(uint8_t, aryabhata_root_secret(&out, up, 0, 2), 7);
    GIVES(uint8_t, aryabhata_root_secret(&out, up + 3, 1, UINT32_MAX), 1);
}

int main(void) {
    integers();
    fixed_point();
    lists();
    powers();
    secrets();
    return finish("values");
}
