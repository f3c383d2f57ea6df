/* A signal's level, a direction and a gamma curve, with no floats. */

#include <stdio.h>

#include "aryabhata.h"

int main(void) {
    /* These cannot fail, and so return their values. */
    const int16_t samples[] = {100, -100, 100, -100};
    printf("magnitude %u\n", (unsigned)aryabhata_hypot_i16(300, -400));
    printf("RMS %u\n", (unsigned)aryabhata_rms_i16(samples, 4));

    /* A unit vector in Q14, in place. This fails for a vector of zeros. */
    int16_t v[] = {30, -40};
    if (aryabhata_normalize_i16(v, 2, 14, ARYABHATA_NEAREST, v) != ARYABHATA_OK) return 1;
    printf("direction %d %d\n", v[0], v[1]);

    /* 255 * (128/255)^(11/5), which is gamma 2.2. */
    uint32_t level;
    if (aryabhata_pow_u32(128, 255, 11, 5, 255, ARYABHATA_NEAREST, &level) != ARYABHATA_OK) return 1;
    printf("level %u\n", (unsigned)level);
    return 0;
}
