/* Measures the stack of the functions that take variable time. */

#include <stdio.h>

#include "check.h"
#include "dead_stack.h"

/* Raises `max` to the stack that `call` takes. */
#define MEASURE(max, call)              \
    do {                                \
        size_t depth;                   \
        paint();                        \
        (void)(call);                   \
        examine(&depth);                \
        if (depth > (max)) max = depth; \
    } while (0)

static size_t power_depth, other_depth;

static void measure(aryabhata_rounding mode) {
    /* Half of the vectors lie along an axis, where a unit vector is hard to round. */
    int32_t wide[] = {random_signed(32), random_u64() % 2 ? random_signed(32) : 0}, wide_out[2];
    int16_t narrow[] = {(int16_t)wide[0], (int16_t)wide[1]}, narrow_out[2];
    uint64_t n = random_unsigned(64), u64;
    uint32_t low = (uint32_t)n, degree = 1 + (uint32_t)random_unsigned(4), u32;
    uint16_t u16;
    MEASURE(other_depth, aryabhata_sqrt_u32(low) + aryabhata_sqrt_u64(n));
    MEASURE(other_depth, aryabhata_cbrt_u32(low) + aryabhata_cbrt_u64(n));
    MEASURE(other_depth, aryabhata_root_u32(low, degree, &u32) + aryabhata_root_u64(n, degree, &u64));
    MEASURE(other_depth, aryabhata_sqrt_q15(narrow[0], mode, narrow_out));
    MEASURE(other_depth, aryabhata_sqrt_q31(wide[0], mode, wide_out) + aryabhata_sqrt_q16_16(wide[0], mode, wide_out));
    MEASURE(other_depth, aryabhata_hypot_i16(narrow[0], narrow[1]) + aryabhata_hypot_i32(wide[0], wide[1]));
    MEASURE(other_depth, aryabhata_norm_i16(narrow, 2, mode, &u32) + aryabhata_norm_i32(wide, 2, mode, &u32));
    MEASURE(other_depth, aryabhata_rms_i16(narrow, 2) + aryabhata_rms_i32(wide, 2));
    MEASURE(other_depth, aryabhata_std_dev_i16(narrow, 2, 1, 1, mode, &u16));
    MEASURE(other_depth, aryabhata_std_dev_i32(wide, 2, 1, 1, mode, &u32));
    MEASURE(other_depth, aryabhata_normalize_i16(narrow, 2, 14, mode, narrow_out));
    MEASURE(other_depth, aryabhata_normalize_i32(wide, 2, 30, mode, wide_out));

    /* An exact power, and two that are within about 2^-64 of a rounding boundary, in proportion. */
    MEASURE(power_depth, aryabhata_pow_u32(27, 8, 2, 3, 4, mode, &u32));
    MEASURE(power_depth, aryabhata_pow_u32(UINT32_MAX, UINT32_MAX - 1, 1, UINT32_MAX, low, mode, &u32));
    MEASURE(power_depth, aryabhata_pow_u32(UINT32_MAX, UINT32_MAX - 1, 1, 2, UINT32_MAX - 1, mode, &u32));
}

int main(void) {
    for (unsigned round = 0; round < 64; round++) measure(round % 4);
    printf("a power takes %u bytes of stack, and any other function %u\n", (unsigned)power_depth, (unsigned)other_depth);
    CHECK(power_depth <= 2048 && other_depth <= 512);
    return finish("stack");
}
