#include "oracle.h"

#include <string.h>

static void trim(natural *n) {
    while (n->len > 0 && n->limbs[n->len - 1] == 0) n->len--;
}

/* Makes `n` a zero of `len` limbs. */
static void clear(natural *n, size_t len) {
    if (len > MAX_LIMBS) CHECK(!"the oracle has enough limbs");
    n->len = len;
    memset(n->limbs, 0, len * sizeof n->limbs[0]);
}

static uint32_t limb(const natural *n, size_t i) { return i < n->len ? n->limbs[i] : 0; }

static size_t longer_len(const natural *a, const natural *b) { return a->len > b->len ? a->len : b->len; }

static int compare(const natural *a, const natural *b) {
    for (size_t i = longer_len(a, b); i-- > 0;) {
        if (limb(a, i) != limb(b, i)) return limb(a, i) < limb(b, i) ? -1 : 1;
    }
    return 0;
}

void set_u64(natural *n, uint64_t value) {
    n->len = 2;
    n->limbs[0] = (uint32_t)value;
    n->limbs[1] = (uint32_t)(value >> 32);
    trim(n);
}

void set_big_endian(natural *n, const uint8_t *bytes, size_t len) {
    clear(n, (len + 3) / 4);
    for (size_t i = 0; i < len; i++) n->limbs[i / 4] |= (uint32_t)bytes[len - 1 - i] << 8 * (i % 4);
    trim(n);
}

void add(natural *n, const natural *addend) {
    natural sum;
    uint64_t carry = 0;
    clear(&sum, longer_len(n, addend) + 1);
    for (size_t i = 0; i < sum.len; i++, carry >>= 32) {
        carry += (uint64_t)limb(n, i) + limb(addend, i);
        sum.limbs[i] = (uint32_t)carry;
    }
    trim(&sum);
    *n = sum;
}

void multiply_by_power(natural *n, const natural *factor, unsigned exponent) {
    while (exponent-- > 0) {
        natural product;
        clear(&product, n->len + factor->len);
        for (size_t i = 0; i < factor->len; i++) {
            uint64_t carry = 0;
            for (size_t j = 0; j <= n->len; j++, carry >>= 32) {
                carry += (uint64_t)factor->limbs[i] * limb(n, j) + product.limbs[i + j];
                product.limbs[i + j] = (uint32_t)carry;
            }
        }
        trim(&product);
        n->len = product.len;
        memcpy(n->limbs, product.limbs, product.len * sizeof n->limbs[0]);
    }
}

void multiply_by_power_u64(natural *n, uint64_t factor, unsigned exponent) {
    natural wide;
    set_u64(&wide, factor);
    multiply_by_power(n, &wide, exponent);
}

/* Compares base^degree with n. */
static int compare_power(const natural *base, unsigned degree, const natural *n) {
    natural power;
    set_u64(&power, 1);
    multiply_by_power(&power, base, degree);
    return compare(&power, n);
}

int is_floor_root(const natural *root, const natural *n, unsigned degree) {
    natural next;
    set_u64(&next, 1);
    add(&next, root);
    return compare_power(root, degree, n) <= 0 && compare_power(&next, degree, n) > 0;
}

int64_t rounded_root(const natural *numerator, const natural *denominator, unsigned degree,
                     int is_negative, aryabhata_rounding mode) {
    /* Bisect for `twice`, the floor of twice the root: the greatest t with
       t^degree * denominator <= 2^degree * numerator. */
    natural bound = *numerator;
    multiply_by_power_u64(&bound, 2, degree);
    uint64_t twice = 0;
    int is_exact = bound.len == 0;
    for (uint64_t bit = (uint64_t)1 << 40; bit > 0; bit >>= 1) {
        natural trial = *denominator;
        multiply_by_power_u64(&trial, twice | bit, degree);
        int order = compare(&trial, &bound);
        if (order <= 0) twice |= bit;
        is_exact |= order == 0;
    }

    int64_t floor = (int64_t)(twice / 2);
    int round_bit = twice % 2, rounds_away = 0;
    if (mode == ARYABHATA_NEAREST) rounds_away = round_bit && (!is_exact || floor % 2 == 1);
    if (mode == (is_negative ? ARYABHATA_FLOOR : ARYABHATA_CEIL)) rounds_away = round_bit || !is_exact;
    return is_negative ? -(floor + rounds_away) : floor + rounds_away;
}
