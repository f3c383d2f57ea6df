/* The stack below the caller, as a call has left it. */

#include <stddef.h>
#include <stdint.h>

/* How much of the stack is examined, which is more than any call takes. */
#define DEPTH (sizeof(void *) == 8 ? 32768 : 12800)

/* Fills the dead stack with a pattern. */
void paint(void);

/* Returns a hash of the dead stack, and sets `depth` to the bytes that were used since `paint`. */
uint32_t examine(size_t *depth);
