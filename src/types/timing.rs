//! Chooses constant or variable time, by type, for the five calls that accept a secret: `floor`,
//! `ceil`, `nearest`, `root_rem` and `exact`.

use ctutils::{Choice, CtOption};

use crate::arith::magnitude::Magnitude;
use crate::arith::mpn;
use crate::integer::degree::Degree;
use crate::integer::floor::{floor, root_rem};
use crate::integer::perfect_power::exact;
use crate::integer::{rounding, secret};
use crate::rational::integer_root;

/// How the roots are taken, for a type whose results are `T`.
pub trait Timing<T> {
    const IS_SECRET: bool;
    /// A `T` that may be absent.
    type Exact;

    /// The root of `±n`, if that is an integer. `join` turns the root's magnitude into a `T`.
    fn exact<M: Magnitude>(
        n: &M,
        is_negative: bool,
        degree: Degree,
        join: impl FnOnce(M) -> T,
    ) -> Self::Exact;

    #[inline(always)]
    fn floor<M: Magnitude>(n: &M, degree: Degree) -> M {
        if Self::IS_SECRET { floor::<M, true>(n, degree) } else { floor::<M, false>(n, degree) }
    }
    #[inline(always)]
    fn ceil<M: Magnitude>(n: &M, degree: Degree) -> M {
        if Self::IS_SECRET {
            secret::floor_then(n, degree, mpn::add_1).0
        } else {
            rounding::ceil(n, degree)
        }
    }
    #[inline(always)]
    fn nearest<M: Magnitude>(n: &M, degree: Degree) -> M {
        if Self::IS_SECRET { secret::nearest(n, degree) } else { integer_root::nearest(n, degree) }
    }
    #[inline(always)]
    fn root_rem<M: Magnitude>(n: &M, degree: Degree) -> (M, M) {
        if Self::IS_SECRET {
            root_rem::<M, true>(n, degree)
        } else {
            root_rem::<M, false>(n, degree)
        }
    }
}

/// A timing that may depend on the value. Every call but the five of [`Timing`] requires it.
#[diagnostic::on_unimplemented(
    message = "this call takes variable time, and `{T}` is not marked for that",
    label = "if this is no secret, write `Vartime(n)` or `Vartime(&n)`",
    note = "a bare `Uint`, `BoxedUint`, `Words` or `AnyUint` has only the constant-time calls: `floor`, `ceil`, `nearest`, `root_rem` and `exact`; a bare `Int` has only `exact`"
)]
pub trait Public<T>: Timing<T, Exact = Option<T>> {}

/// A timing that does not depend on the value. Only such a radicand may go in a `Vartime`.
#[diagnostic::on_unimplemented(
    message = "this integer takes variable time already, so pass it without `Vartime`",
    note = "`Vartime` is for crypto-bigint's integers, `Words` and `AnyUint`, and wraps them only once"
)]
pub trait Secret {}

/// Time may depend on the value.
#[derive(Debug)]
pub enum Variable {}

/// Time depends on the width and the degree alone.
#[derive(Debug)]
pub enum Constant {}

impl<T> Public<T> for Variable {}

impl Secret for Constant {}

impl<T> Timing<T> for Variable {
    const IS_SECRET: bool = false;
    type Exact = Option<T>;

    #[inline(always)]
    fn exact<M: Magnitude>(
        n: &M,
        is_negative: bool,
        degree: Degree,
        join: impl FnOnce(M) -> T,
    ) -> Option<T> {
        if degree.has_root(is_negative) { exact::exact_root(n, degree).map(join) } else { None }
    }
}

impl<T> Timing<T> for Constant {
    const IS_SECRET: bool = true;
    type Exact = CtOption<T>;

    #[inline(always)]
    fn exact<M: Magnitude>(
        n: &M,
        is_negative: bool,
        degree: Degree,
        join: impl FnOnce(M) -> T,
    ) -> CtOption<T> {
        let (root, is_inexact) = secret::floor_then(n, degree, |_, is_inexact| is_inexact as u8);
        let has_no_root = u8::from(is_negative) & !(degree.get() as u8);
        CtOption::new(join(root), Choice::from_u8_lsb(!(is_inexact | has_no_root)))
    }
}
