/*
 * aryabhata: exact integer roots. docs/c.md is the manual.
 *
 * Each result is the true value, rounded once. Nothing overflows on the way.
 *
 * A function that cannot fail returns its value. Any other returns a status, and leaves its output
 * untouched unless that status is ARYABHATA_OK. A null pointer gives ARYABHATA_NULL_POINTER, and an
 * unknown mode ARYABHATA_UNKNOWN_ROUNDING. Each function lists its other failures. The two RMS
 * functions have no status, and return 0 for a null pointer.
 *
 * No function uses a heap, floating point or global state, so any may be called from an interrupt
 * or from several threads. Only aryabhata_root_secret takes constant time.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#ifndef ARYABHATA_H
#define ARYABHATA_H

/* cbindgen generates this file from capi/src. Edit that source, and not this file. */

#include <stddef.h>
#include <stdint.h>

/**
 * The most components of a vector for aryabhata_normalize_i16 and aryabhata_normalize_i32, which is
 * enough for a quaternion.
 */
#define ARYABHATA_MAX_COMPONENTS 4

/**
 * The most bytes of a number for aryabhata_root_secret, which is 4096 bits.
 */
#define ARYABHATA_MAX_SECRET_LEN 512

/**
 * The outcome of a function that can fail: ARYABHATA_OK, or one of the errors after it.
 */
typedef int32_t aryabhata_status;

/**
 * A rounding mode: ARYABHATA_ZERO, ARYABHATA_FLOOR, ARYABHATA_CEIL or ARYABHATA_NEAREST.
 */
typedef uint32_t aryabhata_rounding;

/**
 * Round toward zero.
 */
#define ARYABHATA_ZERO 0

/**
 * Round toward minus infinity.
 */
#define ARYABHATA_FLOOR 1

/**
 * Round toward plus infinity.
 */
#define ARYABHATA_CEIL 2

/**
 * Round to the nearest integer, and a tie to the even one.
 */
#define ARYABHATA_NEAREST 3

/**
 * The output has been written.
 */
#define ARYABHATA_OK 0

/**
 * A pointer is null. That is refused even with a length of 0.
 */
#define ARYABHATA_NULL_POINTER 1

/**
 * The rounding mode is not one of the four.
 */
#define ARYABHATA_UNKNOWN_ROUNDING 2

/**
 * The degree of the root is 0.
 */
#define ARYABHATA_ZERO_DEGREE 3

/**
 * A length is past the function's limit, or is more than any array can have. The array is not
 * read, so it need not be that long.
 */
#define ARYABHATA_TOO_LONG 4

/**
 * A negative number has no square root.
 */
#define ARYABHATA_NEGATIVE 5

/**
 * The function's formula would divide by zero.
 */
#define ARYABHATA_DIVISION_BY_ZERO 6

/**
 * The rounded result does not fit the output's type.
 */
#define ARYABHATA_RESULT_TOO_LARGE 7

/**
 * A power is too near a rounding boundary for the working precision to tell on which side it
 * lies. No input is known to cause this.
 */
#define ARYABHATA_HARD_TO_ROUND 8

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The square root of `n`, rounded down.
 */
uint32_t aryabhata_sqrt_u32(uint32_t n);

/**
 * The square root of `n`, rounded down.
 */
uint64_t aryabhata_sqrt_u64(uint64_t n);

/**
 * The cube root of `n`, rounded down.
 */
uint32_t aryabhata_cbrt_u32(uint32_t n);

/**
 * The cube root of `n`, rounded down.
 */
uint64_t aryabhata_cbrt_u64(uint64_t n);

/**
 * `n^(1/degree)`, rounded down. For another mode, call
 * `aryabhata_pow_u32(n, 1, 1, degree, 1, mode, out)`.
 *
 * Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_root_u32(uint32_t n, uint32_t degree, uint32_t *out);

/**
 * `n^(1/degree)`, rounded down.
 *
 * Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_root_u64(uint64_t n, uint32_t degree, uint64_t *out);

/**
 * The square root of a Q15 number, in Q15: `sqrt(x * 2^15)`, rounded by `mode`.
 *
 * Fails with ARYABHATA_NEGATIVE if `x` is negative.
 * With ARYABHATA_CEIL, the root of INT16_MAX rounds up to 1, which Q15 lacks, and so is
 * ARYABHATA_RESULT_TOO_LARGE.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_sqrt_q15(int16_t x, aryabhata_rounding mode, int16_t *out);

/**
 * The square root of a Q31 number, in Q31: `sqrt(x * 2^31)`, rounded by `mode`.
 *
 * Fails with ARYABHATA_NEGATIVE if `x` is negative.
 * With ARYABHATA_CEIL, the root of INT32_MAX rounds up to 1, which Q31 lacks, and so is
 * ARYABHATA_RESULT_TOO_LARGE.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_sqrt_q31(int32_t x, aryabhata_rounding mode, int32_t *out);

/**
 * The square root of a Q16.16 number, in Q16.16: `sqrt(x * 2^16)`, rounded by `mode`.
 *
 * Fails with ARYABHATA_NEGATIVE if `x` is negative.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_sqrt_q16_16(int32_t x, aryabhata_rounding mode, int32_t *out);

/**
 * The magnitude `sqrt(x^2 + y^2)`, rounded to nearest. It has the Q format of `x` and `y`.
 */
uint16_t aryabhata_hypot_i16(int16_t x, int16_t y);

/**
 * The magnitude `sqrt(x^2 + y^2)`, rounded to nearest. It has the Q format of `x` and `y`.
 */
uint32_t aryabhata_hypot_i32(int32_t x, int32_t y);

/**
 * The magnitude of a vector, `sqrt(sum of values[i]^2)`, rounded by `mode`. It is 0 for no values.
 *
 * Fails with ARYABHATA_RESULT_TOO_LARGE if that is over UINT32_MAX. That can happen only with about
 * 2^34 values or more.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values, and `out` must be null or writable.
 */
aryabhata_status aryabhata_norm_i16(const int16_t *values,
                                    size_t count,
                                    aryabhata_rounding mode,
                                    uint32_t *out);

/**
 * The magnitude of a vector, `sqrt(sum of values[i]^2)`, rounded by `mode`. It is 0 for no values.
 *
 * Fails with ARYABHATA_RESULT_TOO_LARGE if that is over UINT32_MAX. That can happen only with four
 * values or more.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values, and `out` must be null or writable.
 */
aryabhata_status aryabhata_norm_i32(const int32_t *values,
                                    size_t count,
                                    aryabhata_rounding mode,
                                    uint32_t *out);

/**
 * The root mean square, `sqrt(sum of values[i]^2 / count)`, rounded to nearest. It has the Q format
 * of the values.
 *
 * It is 0 for no values, and also if `values` is null or `count` is more than any array can have.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values.
 */
uint16_t aryabhata_rms_i16(const int16_t *values, size_t count);

/**
 * The root mean square, `sqrt(sum of values[i]^2 / count)`, rounded to nearest. It has the Q format
 * of the values.
 *
 * It is 0 for no values, and also if `values` is null or `count` is more than any array can have.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values.
 */
uint32_t aryabhata_rms_i32(const int32_t *values, size_t count);

/**
 * The standard deviation, `sqrt(sum of (values[i] - mean)^2 / (count - ddof)) * 2^fraction_bits`,
 * rounded by `mode`.
 *
 * `ddof` is 0 for a whole population, and 1 for a sample. The result has `fraction_bits` more bits
 * after the point than the values have, so that a deviation below 1 is not rounded away.
 *
 * Fails with ARYABHATA_DIVISION_BY_ZERO if `count <= ddof`, ARYABHATA_TOO_LONG if `count` is over
 * UINT32_MAX, and ARYABHATA_RESULT_TOO_LARGE if the result is over UINT16_MAX. The last can happen
 * only with `fraction_bits > 0` or `ddof > 1`.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values, and `out` must be null or writable.
 */
aryabhata_status aryabhata_std_dev_i16(const int16_t *values,
                                       size_t count,
                                       uint32_t ddof,
                                       uint32_t fraction_bits,
                                       aryabhata_rounding mode,
                                       uint16_t *out);

/**
 * The standard deviation, `sqrt(sum of (values[i] - mean)^2 / (count - ddof)) * 2^fraction_bits`,
 * rounded by `mode`.
 *
 * `ddof` is 0 for a whole population, and 1 for a sample. The result has `fraction_bits` more bits
 * after the point than the values have, so that a deviation below 1 is not rounded away.
 *
 * Fails with ARYABHATA_DIVISION_BY_ZERO if `count <= ddof`, ARYABHATA_TOO_LONG if `count` is over
 * UINT32_MAX, and ARYABHATA_RESULT_TOO_LARGE if the result is over UINT32_MAX. The last can happen
 * only with `fraction_bits > 0` or `ddof > 1`.
 *
 * # Safety
 *
 * `values` must be null or point to `count` values, and `out` must be null or writable.
 */
aryabhata_status aryabhata_std_dev_i32(const int32_t *values,
                                       size_t count,
                                       uint32_t ddof,
                                       uint32_t fraction_bits,
                                       aryabhata_rounding mode,
                                       uint32_t *out);

/**
 * The unit vector: `out[i] = vector[i] / sqrt(sum of vector[j]^2) * 2^fraction_bits`, rounded by
 * `mode`. `out` may be `vector` itself.
 *
 * Fails with ARYABHATA_DIVISION_BY_ZERO if no component differs from 0, and ARYABHATA_TOO_LONG if
 * `count` is over ARYABHATA_MAX_COMPONENTS. It is ARYABHATA_RESULT_TOO_LARGE if `fraction_bits` is
 * over 15, or is 15 and a component rounds to +1, which Q15 lacks. So prefer 14.
 *
 * # Safety
 *
 * `vector` must be null or point to `count` values, and `out` must be null or have room for as
 * many.
 */
aryabhata_status aryabhata_normalize_i16(const int16_t *vector,
                                         size_t count,
                                         uint32_t fraction_bits,
                                         aryabhata_rounding mode,
                                         int16_t *out);

/**
 * The unit vector: `out[i] = vector[i] / sqrt(sum of vector[j]^2) * 2^fraction_bits`, rounded by
 * `mode`. `out` may be `vector` itself.
 *
 * Fails with ARYABHATA_DIVISION_BY_ZERO if no component differs from 0, and ARYABHATA_TOO_LONG if
 * `count` is over ARYABHATA_MAX_COMPONENTS. It is ARYABHATA_RESULT_TOO_LARGE if `fraction_bits` is
 * over 31, or is 31 and a component rounds to +1, which Q31 lacks. So prefer 30.
 *
 * # Safety
 *
 * `vector` must be null or point to `count` values, and `out` must be null or have room for as
 * many.
 */
aryabhata_status aryabhata_normalize_i32(const int32_t *vector,
                                         size_t count,
                                         uint32_t fraction_bits,
                                         aryabhata_rounding mode,
                                         int32_t *out);

/**
 * `scale * (a/b)^(p/q)`, rounded by `mode`. `0^0` is 1.
 *
 * Fails with ARYABHATA_ZERO_DEGREE if `q` is 0, and ARYABHATA_DIVISION_BY_ZERO if `b` is 0, or if
 * `a` is 0 and `p` is negative. It is ARYABHATA_RESULT_TOO_LARGE if the result is over UINT32_MAX.
 * See also ARYABHATA_HARD_TO_ROUND.
 *
 * # Safety
 *
 * `out` must be null or writable.
 */
aryabhata_status aryabhata_pow_u32(uint32_t a,
                                   uint32_t b,
                                   int32_t p,
                                   uint32_t q,
                                   uint32_t scale,
                                   aryabhata_rounding mode,
                                   uint32_t *out);

/**
 * `n^(1/degree)`, rounded down, in constant time. Both `n` and `root` are big-endian, of `len`
 * bytes, and they may overlap.
 *
 * The instructions and the addresses depend on the pointers, `len` and `degree`, and not on the
 * bytes of `n`. The function clears the stack that it used, which is up to 12 KB on a 32-bit core.
 * Both promises need a release build. Registers are not cleared, and `n` and `root` are yours to
 * wipe.
 *
 * Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0, and ARYABHATA_TOO_LONG if `len` is over
 * ARYABHATA_MAX_SECRET_LEN.
 *
 * # Safety
 *
 * `n` must be null or point to `len` bytes, and `root` must be null or have room for as many.
 */
aryabhata_status aryabhata_root_secret(uint8_t *root,
                                       const uint8_t *n,
                                       size_t len,
                                       uint32_t degree);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ARYABHATA_H */
