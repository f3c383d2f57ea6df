//! One function for each claim of `build.rs`. It needs no `core`, so it compiles for every target.

#![feature(auto_traits, intrinsics, lang_items, no_core, rustc_attrs)]
#![no_core]
#![allow(internal_features)]

#[lang = "pointee_sized"]
trait PointeeSized {}
#[lang = "meta_sized"]
trait MetaSized: PointeeSized {}
#[lang = "sized"]
trait Sized: MetaSized {}
#[lang = "freeze"]
unsafe auto trait Freeze {}
#[lang = "copy"]
trait Copy {}

impl Copy for u32 {}
impl Copy for u64 {}
impl Copy for u128 {}
impl Copy for f64 {}

#[rustc_intrinsic]
const fn wrapping_mul<T: Copy>(a: T, b: T) -> T;
#[rustc_intrinsic]
const unsafe fn unchecked_div<T: Copy>(a: T, b: T) -> T;
#[rustc_intrinsic]
const fn ctlz<T: Copy>(a: T) -> u32;
#[rustc_intrinsic]
fn sqrtf64(a: f64) -> f64;
#[rustc_builtin_macro]
macro_rules! asm {
    () => {};
}

#[cfg(has = "multiplier")]
#[unsafe(no_mangle)]
fn multiplier(a: u32, b: u32) -> u32 {
    wrapping_mul(a, b)
}

#[cfg(all(has = "long_multiply", target_pointer_width = "64"))]
#[unsafe(no_mangle)]
fn long_multiply(a: u64, b: u64) -> u128 {
    wrapping_mul(a as u128, b as u128)
}

#[cfg(all(has = "long_multiply", not(target_pointer_width = "64")))]
#[unsafe(no_mangle)]
fn long_multiply(a: u32, b: u32) -> u64 {
    wrapping_mul(a as u64, b as u64)
}

#[cfg(has = "divider")]
#[unsafe(no_mangle)]
unsafe fn divider(a: u32, b: u32) -> u32 {
    unsafe { unchecked_div(a, b) }
}

#[cfg(has = "leading_zeros")]
#[unsafe(no_mangle)]
fn leading_zeros(a: u32) -> u32 {
    ctlz(a)
}

#[cfg(has = "floats")]
#[unsafe(no_mangle)]
fn floats(a: f64) -> f64 {
    sqrtf64(a)
}

/// Without `feature(asm_experimental_arch)`, this compiles only where assembly is stable.
#[cfg(has = "recent_assembly")]
#[unsafe(no_mangle)]
fn recent_assembly(mut a: u32) -> u32 {
    unsafe { asm!("/* {} */", inout(reg) a, options(pure, nomem, nostack, preserves_flags)) };
    a
}
