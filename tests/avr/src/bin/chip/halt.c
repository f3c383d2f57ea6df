/* simavr exits when the processor sleeps with its interrupts off. Rust has no stable assembly here. */
void halt(void) {
    for (;;) __asm__ volatile("cli\n sleep");
}
