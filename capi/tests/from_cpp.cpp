// The header must compile as C++, and give its functions C linkage.

#include "aryabhata.h"

int main() {
    int16_t root = 0;
    aryabhata_status status = aryabhata_sqrt_q15(16384, ARYABHATA_NEAREST, &root);
    return status == ARYABHATA_OK && root == 23170 ? 0 : 1;
}
