/* The BBC micro:bit. The stack starts at the top of RAM, and faults if it runs off the bottom. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
