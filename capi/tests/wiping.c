/* The root of a secret must leave nothing on the stack that depends on the secret. This also prints
   how much stack the root takes. */

#include <stdio.h>

#include "check.h"
#include "dead_stack.h"

static uint8_t n[ARYABHATA_MAX_SECRET_LEN];

typedef aryabhata_status root_function(uint8_t *root, const uint8_t *n, size_t len, uint32_t degree);

/* The control, which leaves a byte of the secret behind. */
static aryabhata_status careless_root(uint8_t *root, const uint8_t *secret, size_t len, uint32_t degree) {
    volatile uint8_t copy[64];
    copy[0] = secret[0];
    (void)copy;
    return root == NULL || len == 0 || degree == 0;
}

/* The arguments are static, so that the registers which the call saves are the same each time. */
static struct {
    root_function *function;
    size_t len, depth;
    uint32_t degree, hashes[2];
    volatile int run;
} call;

__attribute__((noinline)) static void randomise(void) {
    for (size_t i = 0; i < sizeof n; i++) n[i] = (uint8_t)random_u64();
}

static int leaves_secret(root_function *function, size_t len, uint32_t degree) {
    call.function = function, call.len = len, call.degree = degree;
    for (call.run = 0; call.run < 2; call.run++) {
        randomise();
        paint();
        if (call.function(n, n, call.len, call.degree) != ARYABHATA_OK) CHECK(!"the call succeeds");
        uint32_t hash = examine(&call.depth);
        call.hashes[call.run] = hash;
    }
    CHECK(call.depth < DEPTH);
    return call.hashes[0] != call.hashes[1];
}

int main(void) {
    CHECK(leaves_secret(careless_root, 32, 2));
    for (size_t len = 32; len <= ARYABHATA_MAX_SECRET_LEN; len *= 2) {
        const uint32_t degrees[] = {1, 2, 3, 17, 300};
        size_t depth = 0;
        for (size_t i = 0; i < COUNT(degrees); i++) {
            CHECK(!leaves_secret(aryabhata_root_secret, len - 1, degrees[i]));
            CHECK(!leaves_secret(aryabhata_root_secret, len, degrees[i]));
            if (call.depth > depth) depth = call.depth;
        }
        printf("a secret of %u bytes takes %u bytes of stack\n", (unsigned)len, (unsigned)depth);
    }
    return finish("wiping");
}
