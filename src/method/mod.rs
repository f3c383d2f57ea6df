//! Aryabhata's method, once, for every base `b` and degree `k`.
//!
//! 1. Mark every `k`-th place, from the units ([`places`]).
//! 2. The leading group gives the first digit of the root `R` ([`first_digit`]).
//! 3. Bring down a digit and divide by `k·R^(k-1)` for a trial digit `q` ([`working`]).
//! 4. For `j = 1..=k` subtract `C(k,j)·R^(k-j)·q^j`, bringing down a digit before each `j > 1`
//!    ([`trial`]). If a subtraction would go below zero, lower `q`.
//! 5. Set `R = R·b + q`, and go back to 3 until the digits end.
//!
//! After each group, `R` is the root of the digits brought down, and the remainder is what is left
//! of them. `docs/method.md` has the proof.

pub(crate) mod cost;
mod first_digit;
mod notation;
mod places;
pub(crate) mod steps;
pub(crate) mod tableau;
mod trial;
pub(crate) mod working;
