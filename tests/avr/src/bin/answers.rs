//! Runs the checks on an ATmega1284P, and reports on its serial port.

#![no_std]
#![no_main]

mod chip;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    chip::print("radicands checked: ", aryabhata_avr::check_all());
    chip::halt()
}
