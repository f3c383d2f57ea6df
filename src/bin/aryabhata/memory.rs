//! The command's allocator: the system's, with two changes. When memory runs out, the command exits
//! with a message and status 2, where Rust would abort. And on Linux, large blocks go in
//! transparent huge pages, since faulting in ordinary pages takes half of the time of a root of
//! very many digits.

#![allow(unsafe_code, reason = "on a stable compiler, only an allocator learns of a failure")]

use std::alloc::{GlobalAlloc, Layout, System};

const LARGE_PAGE: usize = 2 << 20;

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

/// Returns `pointer`, or exits with a message if `pointer` is null.
///
/// An allocator must not allocate, and `std` does not promise to write or to exit without
/// allocating, so this calls libc directly.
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

/// `layout`, aligned and padded to a multiple of [`LARGE_PAGE`]. Returns `None` for a block of
/// under a quarter of such a page, which is not worth one, and on systems other than Linux.
fn in_large_pages(layout: Layout) -> Option<Layout> {
    let is_long = cfg!(target_os = "linux") && layout.size() >= LARGE_PAGE / 4;
    is_long.then(|| layout.align_to(LARGE_PAGE).ok())?.map(|aligned| aligned.pad_to_align())
}

// SAFETY: every block comes from the system's allocator, with a layout that is at least as long and
// as aligned as the caller's. The layout used is a function of the caller's layout alone, so a
// block is freed with the layout that allocated it. Nothing here unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let pages = in_large_pages(layout);
        let pointer = or_exit(unsafe { System.alloc(pages.unwrap_or(layout)) });
        #[cfg(target_os = "linux")]
        if let Some(pages) = pages {
            // SAFETY: the range is the block's own, and `MADV_HUGEPAGE` changes no contents. The
            // kernel may refuse the advice, which does no harm.
            unsafe { libc::madvise(pointer.cast(), pages.size(), libc::MADV_HUGEPAGE) };
        }
        pointer
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if in_large_pages(layout).is_none() {
            return or_exit(unsafe { System.alloc_zeroed(layout) });
        }
        // SAFETY: `alloc` never returns null, and its block has at least `layout.size()` bytes.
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
        // SAFETY: both blocks are allocated, do not overlap, and are at least as long as the copy.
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
