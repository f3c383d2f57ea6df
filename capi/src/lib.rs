//! The C interface. cbindgen copies the comments on public items into `include/aryabhata.h`, so
//! they are written for a C programmer. The rules that every function follows are at the top of that
//! header, and come from `cbindgen.toml`.

#![no_std]

mod pointer;
pub mod rounding;
mod runtime;
pub mod status;

// This is the order of the header. The empty lines keep rustfmt from sorting it.
pub mod integer;

pub mod fixed_point;

pub mod magnitude;

pub mod statistics;

pub mod unit_vector;

pub mod power;

pub mod secret;
