//! Ending with a message when memory runs out, where Rust would abort.

#![allow(unsafe_code, reason = "on a stable compiler, only an allocator learns of a failure")]

use std::alloc::{GlobalAlloc, Layout, System};

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

/// An allocator may not allocate, and `std` does not promise that of writing or of exiting. So this
/// calls the system directly.
fn or_exit(pointer: *mut u8) -> *mut u8 {
    const MESSAGE: &str = "aryabhata: there is too little memory for a number of this size\n";
    if pointer.is_null() {
        // SAFETY: the address and the length are those of the message, and any status is valid.
        unsafe {
            libc::write(2, MESSAGE.as_ptr().cast(), MESSAGE.len() as _);
            libc::_exit(2);
        }
    }
    pointer
}

// SAFETY: each call is passed to the system's allocator as it came, and its result is returned as it
// came. Nothing here unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        or_exit(unsafe { System.realloc(pointer, layout, size) })
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}
