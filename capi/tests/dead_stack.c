/* Each function sees the dead stack as its own array. The `asm` tells the compiler that the array is
   read, or that it has been written. */

#include "dead_stack.h"

#include <string.h>

#define PAINT 0xa5

void paint(void) {
    /* `examine` may save more registers, and so have its array a little lower. */
    uint8_t stack[DEPTH + 64];
    memset(stack, PAINT, sizeof stack);
    __asm__ volatile("" ::"r"(stack) : "memory");
}

uint32_t examine(size_t *depth) {
    uint8_t stack[DEPTH];
    __asm__ volatile("" : "=m"(stack));
    size_t unused = 0;
    while (unused < DEPTH && stack[unused] == PAINT) unused++;
    uint32_t hash = 0;
    for (size_t i = unused; i < DEPTH; i++) hash = hash * 1000003 + stack[i];
    *depth = DEPTH - unused;
    return hash;
}
