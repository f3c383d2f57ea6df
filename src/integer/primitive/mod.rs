//! Roots of primitives, in variable time: an estimate and an exact correction.

pub(crate) mod compile_time;
mod float;
mod floor;
mod nearest;
mod no_float;
mod table;

pub(crate) use float::cbrt::{cbrt_of_f32_mantissa, cbrt_of_f64_mantissa};
pub(crate) use floor::fine_estimate;
pub(crate) use floor::{
    Primitive, floor_root, floor_root_u16, is_negative, root_rem, wrapping_pow,
};
pub(crate) use nearest::{halfway_bits, halfway_residual, nearest_root, nearest_sqrt};
pub(crate) use table::Estimate;
