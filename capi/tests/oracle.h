/* Roots by their definition, in schoolbook arithmetic that shares nothing with the library. */

#include "check.h"

/* Enough for the 65th power of a number just above the 65th root of 2^4096. */
#define MAX_LIMBS 136

/* A natural number, lowest limb first, with no leading zero limbs. */
typedef struct {
    size_t len;
    uint32_t limbs[MAX_LIMBS];
} natural;

void set_u64(natural *n, uint64_t value);
void set_big_endian(natural *n, const uint8_t *bytes, size_t len);
void add(natural *n, const natural *addend);
/* n *= factor^exponent */
void multiply_by_power(natural *n, const natural *factor, unsigned exponent);
void multiply_by_power_u64(natural *n, uint64_t factor, unsigned exponent);

/* Whether root^degree <= n < (root + 1)^degree. */
int is_floor_root(const natural *root, const natural *n, unsigned degree);

/* (numerator / denominator)^(1/degree), negated if `is_negative`, and then rounded by `mode`. A
   result of over 2^40 in absolute value comes back as about 2^40. */
int64_t rounded_root(const natural *numerator, const natural *denominator, unsigned degree,
                     int is_negative, aryabhata_rounding mode);
