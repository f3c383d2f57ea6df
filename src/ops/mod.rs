//! Each operation, written once for every [`Form`](crate::forms::Form). It looks at the form and the
//! sizes, and picks a kernel.

#[cfg(not(target_pointer_width = "16"))]
pub(crate) mod compile_time;
pub(crate) mod digits;
mod exact;
#[cfg(feature = "alloc")]
pub(crate) mod expansion;
pub(crate) mod floating;
mod floor;
pub(crate) mod fraction;
mod own_arithmetic;
pub(crate) mod past_point;
pub(crate) mod perfect_power;
pub(crate) mod rounding;
pub(crate) mod scaled;
pub(crate) mod secret;
mod shared;
mod small_prime;
pub(crate) mod sum;
pub(crate) mod timing;
pub(crate) mod whole;
