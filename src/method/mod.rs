//! Aryabhata's digit-by-digit root extraction, after Abhishek Parakh's *Aryabhata's Root Extraction
//! Methods*. The paper gives square and cube roots in decimal. Here one loop serves every base `b`
//! and degree `k`.
//!
//! The terms are the paper's. A *place* is a digit position, counted from 0 at the units. A *group*
//! is the digits down to and including the next *marked place*, and gives one digit of the root.
//! The *working* is the written record of the steps.
//!
//! 1. Mark every `k`-th place, from the units ([`places`]).
//! 2. The leading group gives the first digit of the root `R` ([`first_digit`]).
//! 3. Bring down a digit and divide by `k·R^(k-1)` for a trial digit `q` ([`working`]).
//! 4. For `j = 1..=k` subtract `C(k,j)·R^(k-j)·q^j`, bringing down a digit before each `j > 1`
//!    ([`trial`]). If a subtraction would go below zero, lower `q`.
//! 5. Set `R = R·b + q`, and go back to 3 until the digits end.
//!
//! After each group, `R` is the floor root of the number that the digits brought down so far make,
//! and the remainder is that number minus `R^k`. `docs/method.md` has the proof.

pub(crate) mod cost;
mod first_digit;
mod notation;
mod places;
pub(crate) mod steps;
pub(crate) mod tableau;
mod trial;
pub(crate) mod working;
