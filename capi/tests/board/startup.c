/* Starts a Cortex-M under QEMU. newlib's semihosting prints, and passes on the exit status. */

#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

extern char data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];
void initialise_monitor_handles(void);
int main(void);

void reset(void) {
#ifdef __ARM_FP
    /* CPACR: turn on the floating-point unit. */
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20;
    __asm__ volatile("dsb; isb");
#endif
    memcpy(data_start, data_image, (size_t)(data_end - data_start));
    memset(bss_start, 0, (size_t)(bss_end - bss_start));
    initialise_monitor_handles();
    setvbuf(stdout, NULL, _IONBF, 0);
    _exit(main());
}

static void fault(void) { _exit(70); }

static const struct {
    char *stack;
    void (*handlers[3])(void);
} vectors __attribute__((section(".vectors"), used)) = {stack_top, {reset, fault, fault}};

/* newlib's own version assumes that the heap is below the stack. */
void *_sbrk(int increment) {
    extern char end[], ram_end[];
    static char *heap_top = end;
    if (increment > ram_end - heap_top) return (void *)-1;
    heap_top += increment;
    return heap_top - increment;
}
