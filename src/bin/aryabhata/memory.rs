//! The command's allocator. It ends with a message when memory runs out, where Rust would abort. And on Linux it
//! puts large blocks in large pages, since to fault in small ones takes half of the time of a long root.

#![allow(unsafe_code, reason = "on a stable compiler, only an allocator learns of a failure")]

use std::alloc::{GlobalAlloc, Layout, System};

const LARGE_PAGE: usize = 2 << 20;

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

/// The whole large pages that hold a block, if it is long enough to be worth them.
fn in_large_pages(layout: Layout) -> Option<Layout> {
    let is_long = cfg!(target_os = "linux") && layout.size() >= LARGE_PAGE / 4;
    is_long.then(|| layout.align_to(LARGE_PAGE).ok())?.map(|aligned| aligned.pad_to_align())
}

// SAFETY: every block comes from the system's allocator, with a layout that is at least as long and as aligned as
// was asked. That layout follows from the one asked, so the block goes back with the same. Nothing here unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let pages = in_large_pages(layout);
        let pointer = or_exit(unsafe { System.alloc(pages.unwrap_or(layout)) });
        #[cfg(target_os = "linux")]
        if let Some(pages) = pages {
            // SAFETY: the range is the block's, and this advice changes no contents. It may be refused.
            unsafe { libc::madvise(pointer.cast(), pages.size(), libc::MADV_HUGEPAGE) };
        }
        pointer
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if in_large_pages(layout).is_none() {
            return or_exit(unsafe { System.alloc_zeroed(layout) });
        }
        // SAFETY: the block is there, and is at least this long.
        unsafe {
            let pointer = self.alloc(layout);
            pointer.write_bytes(0, layout.size());
            pointer
        }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller promises that the new size is valid with this alignment.
        let resized = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        if in_large_pages(layout).or(in_large_pages(resized)).is_none() {
            return or_exit(unsafe { System.realloc(pointer, layout, size) });
        }
        // SAFETY: both blocks are there, apart, and at least as long as what is copied.
        unsafe {
            let moved = self.alloc(resized);
            moved.copy_from_nonoverlapping(pointer, layout.size().min(size));
            self.dealloc(pointer, layout);
            moved
        }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, in_large_pages(layout).unwrap_or(layout)) }
    }
}
