//! The serial port of an ATmega1284P, and a way to stop.

/// The port's status, control and data registers.
const STATUS: *mut u8 = 0xc0 as _;
const CONTROL: *mut u8 = 0xc1 as _;
const DATA: *mut u8 = 0xc6 as _;

unsafe extern "C" {
    /// From `halt.c`.
    pub safe fn halt() -> !;
}

/// Prints a line: the text `words`, and then `number` in decimal.
pub fn print(words: &str, number: u16) {
    const IS_READY: u8 = 1 << 5;
    const TRANSMIT: u8 = 1 << 3;
    let digits = (0..=number.max(1).ilog10()).rev().map(|place| number / 10u16.pow(place) % 10);
    for byte in words.bytes().chain(digits.map(|digit| b'0' + digit as u8)).chain([b'\n']) {
        // SAFETY: these addresses are the port's registers, and nothing else uses it.
        unsafe {
            CONTROL.write_volatile(TRANSMIT);
            while STATUS.read_volatile() & IS_READY == 0 {}
            DATA.write_volatile(byte);
        }
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    print("failed at line ", info.location().map_or(0, |location| location.line() as u16));
    halt()
}
