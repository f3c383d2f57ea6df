//! The command's allocator. It ends with a message when memory runs out, where Rust would abort, and asks for
//! large pages.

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

/// Asks Linux for large pages in a block that can hold some. To clear small ones as they are first touched takes a
/// third of the time of a long root.
fn in_large_pages(pointer: *mut u8, _size: usize) -> *mut u8 {
    #[cfg(target_os = "linux")]
    if _size >= 2 * LARGE_PAGE {
        let skipped = pointer.addr().wrapping_neg() % LARGE_PAGE;
        // SAFETY: the range lies within the block, and this advice changes no contents. It may be refused.
        unsafe {
            libc::madvise(
                pointer.add(skipped).cast(),
                (_size - skipped) / LARGE_PAGE * LARGE_PAGE,
                libc::MADV_HUGEPAGE,
            )
        };
    }
    pointer
}

#[cfg(target_os = "linux")]
const LARGE_PAGE: usize = 2 << 20;

// SAFETY: each call is passed to the system's allocator as it came, and its result is returned as it
// came. Nothing here unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        in_large_pages(or_exit(unsafe { System.alloc(layout) }), layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        in_large_pages(or_exit(unsafe { System.alloc_zeroed(layout) }), layout.size())
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        or_exit(unsafe { System.realloc(pointer, layout, size) })
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}
