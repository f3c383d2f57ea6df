/* Memcheck's client requests are C macros. */
#include <stddef.h>
#include <valgrind/memcheck.h>

void mark_undefined(void *start, size_t len) { VALGRIND_MAKE_MEM_UNDEFINED(start, len); }
