/* Every function against the oracle, on ROUNDS random inputs in all the modes. */

#include <stdlib.h>
#include <string.h>

#include "oracle.h"

/* Checks that `call` leaves the rounded value `expected` in `out`, or says that it is over `max`. */
#define AGREES(call, out, expected, max)                                               \
    do {                                                                               \
        aryabhata_status status = (call);                                              \
        int64_t right = (expected);                                                    \
        if (right > (int64_t)(max)) CHECK(status == ARYABHATA_RESULT_TOO_LARGE);       \
        else CHECK(status == ARYABHATA_OK && (int64_t)(out) == right);                 \
    } while (0)

/* Each test has a frame of its own, because a secret's root needs most of a small chip's stack. */
#define OWN_FRAME __attribute__((noinline))

/* sqrt(n / divisor) * 2^fraction_bits, with a sign, and rounded. */
static int64_t scaled_sqrt(natural n, const natural *divisor, unsigned fraction_bits, int is_negative,
                           aryabhata_rounding mode) {
    multiply_by_power_u64(&n, 4, fraction_bits);
    return rounded_root(&n, divisor, 2, is_negative, mode);
}

static natural from_u64(uint64_t value) {
    natural n;
    set_u64(&n, value);
    return n;
}

static void add_square(natural *sum, int64_t value) {
    natural square = from_u64(1);
    multiply_by_power_u64(&square, (uint64_t)llabs(value), 2);
    add(sum, &square);
}

static int is_root(uint64_t root, uint64_t n, unsigned degree) {
    natural wide_root = from_u64(root), wide_n = from_u64(n);
    return is_floor_root(&wide_root, &wide_n, degree);
}

static void check_roots(uint64_t n, unsigned degree) {
    uint64_t root;
    CHECK(is_root(aryabhata_sqrt_u64(n), n, 2) && is_root(aryabhata_cbrt_u64(n), n, 3));
    CHECK(aryabhata_root_u64(n, degree, &root) == ARYABHATA_OK && is_root(root, n, degree));
    uint32_t low = (uint32_t)n, low_root;
    CHECK(is_root(aryabhata_sqrt_u32(low), low, 2) && is_root(aryabhata_cbrt_u32(low), low, 3));
    CHECK(aryabhata_root_u32(low, degree, &low_root) == ARYABHATA_OK && is_root(low_root, low, degree));
}

/* A random number, and both sides of a perfect power. */
OWN_FRAME static void integers(void) {
    unsigned degree = 1 + (unsigned)random_unsigned(6);
    uint64_t base = random_unsigned(64 / degree), power = 1;
    for (unsigned i = 0; i < degree; i++) power *= base;
    check_roots(random_unsigned(64), degree);
    check_roots(power, degree);
    check_roots(power - 1, degree);
}

OWN_FRAME static void fixed_point(aryabhata_rounding mode) {
    int16_t x = (int16_t)random_unsigned(15), narrow;
    int32_t y = (int32_t)random_unsigned(31), wide;
    natural one = from_u64(1);
    AGREES(aryabhata_sqrt_q15(x, mode, &narrow), narrow, scaled_sqrt(from_u64((uint64_t)x << 15), &one, 0, 0, mode), INT16_MAX);
    AGREES(aryabhata_sqrt_q31(y, mode, &wide), wide, scaled_sqrt(from_u64((uint64_t)y << 31), &one, 0, 0, mode), INT32_MAX);
    AGREES(aryabhata_sqrt_q16_16(y, mode, &wide), wide, scaled_sqrt(from_u64((uint64_t)y << 16), &one, 0, 0, mode), INT32_MAX);
}

#define MAX_COUNT 20

/* The same values in both types. `narrow` is used only if `bits` is 16. */
typedef struct {
    unsigned bits;
    size_t count;
    int16_t narrow[MAX_COUNT];
    int32_t wide[MAX_COUNT];
} list;

/* From 2 to `max_count` values. Half of the lists have only small ones. */
static list random_list(unsigned bits, size_t max_count) {
    list values = {.bits = bits, .count = 2 + random_u64() % (max_count - 1)};
    unsigned value_bits = random_u64() % 2 ? bits : 2 + (unsigned)(random_u64() % (bits - 1));
    for (size_t i = 0; i < values.count; i++) {
        values.wide[i] = random_signed(value_bits);
        values.narrow[i] = (int16_t)values.wide[i];
    }
    return values;
}

static natural sum_of_squares(const int32_t *values, size_t count) {
    natural sum = from_u64(0);
    for (size_t i = 0; i < count; i++) add_square(&sum, values[i]);
    return sum;
}

OWN_FRAME static void magnitudes(unsigned bits, aryabhata_rounding mode) {
    list v = random_list(bits, MAX_COUNT);
    natural one = from_u64(1), count = from_u64(v.count), squares = sum_of_squares(v.wide, v.count);
    uint32_t hypot = bits == 16 ? aryabhata_hypot_i16(v.narrow[0], v.narrow[1]) : aryabhata_hypot_i32(v.wide[0], v.wide[1]);
    CHECK(hypot == scaled_sqrt(sum_of_squares(v.wide, 2), &one, 0, 0, ARYABHATA_NEAREST));
    uint32_t rms = bits == 16 ? aryabhata_rms_i16(v.narrow, v.count) : aryabhata_rms_i32(v.wide, v.count);
    CHECK(rms == scaled_sqrt(squares, &count, 0, 0, ARYABHATA_NEAREST));
    uint32_t norm;
    AGREES(bits == 16 ? aryabhata_norm_i16(v.narrow, v.count, mode, &norm) : aryabhata_norm_i32(v.wide, v.count, mode, &norm),
           norm, scaled_sqrt(squares, &one, 0, 0, mode), UINT32_MAX);
}

OWN_FRAME static void unit_vector(unsigned bits, aryabhata_rounding mode) {
    list v = random_list(bits, ARYABHATA_MAX_COMPONENTS), unit;
    natural squares = sum_of_squares(v.wide, v.count);
    uint32_t fraction_bits = (uint32_t)(random_u64() % (bits - 1));
    aryabhata_status status = bits == 16 ? aryabhata_normalize_i16(v.narrow, v.count, fraction_bits, mode, unit.narrow)
                                         : aryabhata_normalize_i32(v.wide, v.count, fraction_bits, mode, unit.wide);
    CHECK(status == (squares.len == 0 ? ARYABHATA_DIVISION_BY_ZERO : ARYABHATA_OK));
    for (size_t i = 0; i < v.count && status == ARYABHATA_OK; i++) {
        int64_t expected = scaled_sqrt(sum_of_squares(v.wide + i, 1), &squares, fraction_bits, v.wide[i] < 0, mode);
        CHECK((bits == 16 ? unit.narrow[i] : unit.wide[i]) == expected);
    }
}

OWN_FRAME static void standard_deviation(unsigned bits, aryabhata_rounding mode) {
    list v = random_list(bits, MAX_COUNT);
    uint32_t ddof = (uint32_t)(random_unsigned(2) % v.count), fraction_bits = (uint32_t)random_unsigned(5);
    /* The sum of (v - mean)^2 is the sum of (v - w)^2 over all pairs, divided by the count. */
    natural squares = from_u64(0), divisor = from_u64(v.count * (v.count - ddof));
    for (size_t i = 0; i < v.count; i++) {
        for (size_t j = 0; j < i; j++) add_square(&squares, (int64_t)v.wide[i] - v.wide[j]);
    }
    int64_t expected = scaled_sqrt(squares, &divisor, fraction_bits, 0, mode);
    if (bits == 16) {
        uint16_t out;
        AGREES(aryabhata_std_dev_i16(v.narrow, v.count, ddof, fraction_bits, mode, &out), out, expected, UINT16_MAX);
    } else {
        uint32_t out;
        AGREES(aryabhata_std_dev_i32(v.wide, v.count, ddof, fraction_bits, mode, &out), out, expected, UINT32_MAX);
    }
}

OWN_FRAME static void power(aryabhata_rounding mode) {
    unsigned bits = random_u64() % 2 ? 32 : 5;
    uint32_t a = (uint32_t)random_unsigned(bits), b = (uint32_t)random_unsigned(bits), out;
    uint32_t q = 1 + (uint32_t)random_unsigned(4), scale = (uint32_t)random_unsigned(bits);
    int32_t p = random_signed(5);
    if (b == 0 || (a == 0 && p < 0)) {
        CHECK(aryabhata_pow_u32(a, b, p, q, scale, mode, &out) == ARYABHATA_DIVISION_BY_ZERO);
        return;
    }
    natural numerator = from_u64(1), denominator = from_u64(1);
    multiply_by_power_u64(&numerator, scale, q);
    multiply_by_power_u64(&numerator, p < 0 ? b : a, (unsigned)abs(p));
    multiply_by_power_u64(&denominator, p < 0 ? a : b, (unsigned)abs(p));
    AGREES(aryabhata_pow_u32(a, b, p, q, scale, mode, &out), out,
           rounded_root(&numerator, &denominator, q, 0, mode), UINT32_MAX);
}

OWN_FRAME static int is_root_of_bytes(const uint8_t *root, const uint8_t *n, size_t len, unsigned degree) {
    natural wide_root, wide_n;
    set_big_endian(&wide_root, root, len);
    set_big_endian(&wide_n, n, len);
    return is_floor_root(&wide_root, &wide_n, degree);
}

/* A random number, a power of two that is a perfect power, or the run of ones just below that. */
OWN_FRAME static void secret(size_t len) {
    static uint8_t n[ARYABHATA_MAX_SECRET_LEN], root[ARYABHATA_MAX_SECRET_LEN + 1];
    static const unsigned degrees[] = {1, 2, 2, 3, 3, 5, 17, 65};
    unsigned degree = degrees[random_u64() % COUNT(degrees)], kind = random_u64() % 4;
    size_t top_bit = random_u64() % (8 * len) / degree * degree, top = len - 1 - top_bit / 8;
    for (size_t i = 0; i < len; i++) n[i] = kind < 2 ? (uint8_t)random_u64() : kind == 2 || i < top ? 0 : 0xff;
    if (kind >= 2) n[top] = (uint8_t)((1 << top_bit % 8) - (kind == 3));
    memset(root, 0xa5, sizeof root);
    CHECK(aryabhata_root_secret(root, n, len, degree) == ARYABHATA_OK && root[len] == 0xa5);
    CHECK(is_root_of_bytes(root, n, len, degree));
}

int main(void) {
    for (unsigned round = 0; round < ROUNDS; round++) {
        aryabhata_rounding mode = round % 4;
        integers();
        fixed_point(mode);
        for (unsigned bits = 16; bits <= 32; bits += 16) {
            magnitudes(bits, mode);
            unit_vector(bits, mode);
            standard_deviation(bits, mode);
        }
        power(mode);
        secret(1 + round % ARYABHATA_MAX_SECRET_LEN);
    }
    return finish("random");
}
