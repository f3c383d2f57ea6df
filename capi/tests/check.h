/* What every test shares: assertions, and inputs. */

#include <stddef.h>
#include <stdint.h>

#include "aryabhata.h"

/* Counts the check, and ends the program with a message if it fails. */
#define CHECK(condition) check((condition), #condition, __FILE__, __LINE__)
void check(int holds, const char *text, const char *file, int line);

/* Prints the count of checks. Returns the exit status, which is a failure if there were none. */
int finish(const char *test);

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The next number of a fixed pseudo-random sequence. */
uint64_t random_u64(void);

/* A number of up to `bits` bits. Each bit length is as likely as any other, and the limits are common. */
uint64_t random_unsigned(unsigned bits);

/* The same for a signed number of `bits` bits, from 2 to 32. */
int32_t random_signed(unsigned bits);
