//! Ending with a message when memory runs out, where Rust would abort.

#![allow(unsafe_code, reason = "on a stable compiler, only an allocator learns of a failure")]

use std::alloc::{GlobalAlloc, Layout, System};

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

/// Neither writing to standard error nor exiting allocates.
fn or_exit(pointer: *mut u8) -> *mut u8 {
    if pointer.is_null() {
        crate::complain("there is too little memory for a number of this size");
        std::process::exit(2);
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
