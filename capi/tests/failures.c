/* Every bad argument gives its status, and leaves the output untouched. */

#include <string.h>

#include "check.h"

/* The output of every call here. */
static union {
    uint8_t bytes[ARYABHATA_MAX_SECRET_LEN + 1];
    int16_t i16[ARYABHATA_MAX_COMPONENTS + 1];
    int32_t i32[ARYABHATA_MAX_COMPONENTS + 1];
    uint16_t u16;
    uint32_t u32;
    uint64_t u64;
} out;

static int is_untouched(void) {
    for (size_t i = 0; i < sizeof out; i++) {
        if (out.bytes[i] != 0xa5) return 0;
    }
    return 1;
}

#define FAILS(call, status) CHECK((call) == ARYABHATA_##status && is_untouched())
#define MODE ARYABHATA_NEAREST

static const int16_t i16[] = {0, 7, 0, INT16_MIN, INT16_MAX};
static const int32_t i32[] = {0, 7, 0, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN};
static const uint8_t bytes[ARYABHATA_MAX_SECRET_LEN + 1] = {1};

static void null_pointers(void) {
    FAILS(aryabhata_root_u32(4, 2, NULL), NULL_POINTER);
    FAILS(aryabhata_root_u64(4, 2, NULL), NULL_POINTER);
    FAILS(aryabhata_sqrt_q15(4, MODE, NULL), NULL_POINTER);
    FAILS(aryabhata_sqrt_q31(4, MODE, NULL), NULL_POINTER);
    FAILS(aryabhata_sqrt_q16_16(4, MODE, NULL), NULL_POINTER);
    FAILS(aryabhata_pow_u32(4, 1, 1, 2, 1, MODE, NULL), NULL_POINTER);
    for (size_t count = 0; count <= 2; count += 2) {
        FAILS(aryabhata_norm_i16(NULL, count, MODE, &out.u32), NULL_POINTER);
        FAILS(aryabhata_norm_i16(i16, count, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_norm_i32(NULL, count, MODE, &out.u32), NULL_POINTER);
        FAILS(aryabhata_norm_i32(i32, count, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_std_dev_i16(NULL, count, 0, 0, MODE, &out.u16), NULL_POINTER);
        FAILS(aryabhata_std_dev_i16(i16, count, 0, 0, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_std_dev_i32(NULL, count, 0, 0, MODE, &out.u32), NULL_POINTER);
        FAILS(aryabhata_std_dev_i32(i32, count, 0, 0, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_normalize_i16(NULL, count, 14, MODE, out.i16), NULL_POINTER);
        FAILS(aryabhata_normalize_i16(i16, count, 14, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_normalize_i32(NULL, count, 30, MODE, out.i32), NULL_POINTER);
        FAILS(aryabhata_normalize_i32(i32, count, 30, MODE, NULL), NULL_POINTER);
        FAILS(aryabhata_root_secret(out.bytes, NULL, count, 2), NULL_POINTER);
        FAILS(aryabhata_root_secret(NULL, bytes, count, 2), NULL_POINTER);
        CHECK(aryabhata_rms_i16(NULL, count) == 0 && aryabhata_rms_i32(NULL, count) == 0);
    }
}

static void unknown_mode(aryabhata_rounding mode) {
    FAILS(aryabhata_sqrt_q15(4, mode, out.i16), UNKNOWN_ROUNDING);
    FAILS(aryabhata_sqrt_q31(4, mode, out.i32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_sqrt_q16_16(4, mode, out.i32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_norm_i16(i16, 2, mode, &out.u32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_norm_i32(i32, 2, mode, &out.u32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_std_dev_i16(i16, 2, 0, 0, mode, &out.u16), UNKNOWN_ROUNDING);
    FAILS(aryabhata_std_dev_i32(i32, 2, 0, 0, mode, &out.u32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_normalize_i16(i16, 2, 14, mode, out.i16), UNKNOWN_ROUNDING);
    FAILS(aryabhata_normalize_i32(i32, 2, 30, mode, out.i32), UNKNOWN_ROUNDING);
    FAILS(aryabhata_pow_u32(4, 1, 1, 2, 0, mode, &out.u32), UNKNOWN_ROUNDING);
}

static void lengths(void) {
    /* The first is the least count of int16_t whose size is over PTRDIFF_MAX. */
    const size_t impossible[] = {SIZE_MAX / 4 + 1, SIZE_MAX};
    for (size_t i = 0; i < COUNT(impossible); i++) {
        size_t count = impossible[i];
        FAILS(aryabhata_norm_i16(i16, count, MODE, &out.u32), TOO_LONG);
        FAILS(aryabhata_norm_i32(i32, count, MODE, &out.u32), TOO_LONG);
        FAILS(aryabhata_std_dev_i16(i16, count, 0, 0, MODE, &out.u16), TOO_LONG);
        FAILS(aryabhata_std_dev_i32(i32, count, 0, 0, MODE, &out.u32), TOO_LONG);
        FAILS(aryabhata_normalize_i16(i16, count, 14, MODE, out.i16), TOO_LONG);
        FAILS(aryabhata_root_secret(out.bytes, bytes, count, 2), TOO_LONG);
        CHECK(aryabhata_rms_i16(i16, count) == 0 && aryabhata_rms_i32(i32, count) == 0);
    }
#if SIZE_MAX > UINT32_MAX
    FAILS(aryabhata_std_dev_i16(i16, (size_t)UINT32_MAX + 1, 0, 0, MODE, &out.u16), TOO_LONG);
    FAILS(aryabhata_std_dev_i32(i32, (size_t)UINT32_MAX + 1, 0, 0, MODE, &out.u32), TOO_LONG);
#endif
    FAILS(aryabhata_normalize_i16(i16, ARYABHATA_MAX_COMPONENTS + 1, 14, MODE, out.i16), TOO_LONG);
    FAILS(aryabhata_normalize_i32(i32, ARYABHATA_MAX_COMPONENTS + 1, 30, MODE, out.i32), TOO_LONG);
    FAILS(aryabhata_root_secret(out.bytes, bytes, COUNT(bytes), 2), TOO_LONG);
}

static void no_result(void) {
    FAILS(aryabhata_root_u32(4, 0, &out.u32), ZERO_DEGREE);
    FAILS(aryabhata_root_u64(4, 0, &out.u64), ZERO_DEGREE);
    FAILS(aryabhata_pow_u32(4, 1, 1, 0, 1, MODE, &out.u32), ZERO_DEGREE);
    FAILS(aryabhata_root_secret(out.bytes, bytes, 32, 0), ZERO_DEGREE);
    FAILS(aryabhata_sqrt_q15(-1, MODE, out.i16), NEGATIVE);
    FAILS(aryabhata_sqrt_q31(INT32_MIN, MODE, out.i32), NEGATIVE);
    FAILS(aryabhata_sqrt_q16_16(-1, MODE, out.i32), NEGATIVE);
    FAILS(aryabhata_std_dev_i16(i16, 0, 0, 0, MODE, &out.u16), DIVISION_BY_ZERO);
    FAILS(aryabhata_std_dev_i32(i32, 2, 2, 0, MODE, &out.u32), DIVISION_BY_ZERO);
    FAILS(aryabhata_normalize_i16(i16, 1, 14, MODE, out.i16), DIVISION_BY_ZERO);
    FAILS(aryabhata_normalize_i32(i32 + 1, 0, 30, MODE, out.i32), DIVISION_BY_ZERO);
    FAILS(aryabhata_pow_u32(4, 0, 0, 1, 0, MODE, &out.u32), DIVISION_BY_ZERO);
    FAILS(aryabhata_pow_u32(0, 1, -1, 2, 1, MODE, &out.u32), DIVISION_BY_ZERO);
    CHECK(aryabhata_rms_i16(i16 + 1, 0) == 0 && aryabhata_rms_i32(i32 + 1, 0) == 0);
}

static void large_results(void) {
    FAILS(aryabhata_sqrt_q15(INT16_MAX, ARYABHATA_CEIL, out.i16), RESULT_TOO_LARGE);
    FAILS(aryabhata_sqrt_q31(INT32_MAX, ARYABHATA_CEIL, out.i32), RESULT_TOO_LARGE);
    FAILS(aryabhata_norm_i32(i32 + 3, 4, MODE, &out.u32), RESULT_TOO_LARGE);
    FAILS(aryabhata_std_dev_i16(i16 + 3, 2, 1, 1, MODE, &out.u16), RESULT_TOO_LARGE);
    FAILS(aryabhata_std_dev_i32(i32, 2, 0, UINT32_MAX, MODE, &out.u32), RESULT_TOO_LARGE);
    /* The first component has a result, and must not be written either. */
    FAILS(aryabhata_normalize_i16(i16, 3, 15, MODE, out.i16), RESULT_TOO_LARGE);
    FAILS(aryabhata_normalize_i32(i32, 3, 31, MODE, out.i32), RESULT_TOO_LARGE);
    FAILS(aryabhata_normalize_i16(i16, 4, 16, MODE, out.i16), RESULT_TOO_LARGE);
    FAILS(aryabhata_normalize_i32(i32, 4, UINT32_MAX, MODE, out.i32), RESULT_TOO_LARGE);
    FAILS(aryabhata_pow_u32(2, 1, 32, 1, 1, MODE, &out.u32), RESULT_TOO_LARGE);
    FAILS(aryabhata_pow_u32(1, 2, INT32_MIN, 1, 1, MODE, &out.u32), RESULT_TOO_LARGE);
}

int main(void) {
    memset(&out, 0xa5, sizeof out);
    null_pointers();
    unknown_mode(4);
    unknown_mode(256);
    unknown_mode(UINT32_MAX);
    lengths();
    no_result();
    large_results();
    return finish("failures");
}
