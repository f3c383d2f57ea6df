//! The public calls and their results. Each call passes its arguments on to the folders below, and does no more.

pub(crate) mod dyn_root;
#[cfg(feature = "alloc")]
pub(crate) mod expansion;
pub(crate) mod power;
pub(crate) mod root;
pub(crate) mod views;
