//! The public calls and their results. Each call only passes its arguments on to `types`,
//! `integer`, `rational` or `method`.

pub mod binary;
pub(crate) mod dyn_root;
#[cfg(feature = "alloc")]
pub(crate) mod expansion;
pub(crate) mod power;
pub(crate) mod root;
mod sqrt;
pub(crate) mod views;
