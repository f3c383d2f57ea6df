//! The five calls that may see a secret, in variable and in constant time.

use ctutils::CtOption;

use super::natural::{Natural, Store};
use super::{exact, rounding, secret};
use crate::arithmetic::wipe::wiping_stack;
use crate::kernel::degree::Degree;

/// How the roots of a natural number `M` are taken, for a type whose results are `T`.
pub trait Timing<M, T> {
    /// A `T` that may be absent.
    type Exact;

    fn floor(n: &M, degree: Degree) -> M;
    fn ceil(n: &M, degree: Degree) -> M;
    fn nearest(n: &M, degree: Degree) -> M;
    fn root_rem(n: &M, degree: Degree) -> (M, M);
    /// The root of the perfect power `±n`, whose magnitude `join` turns into a `T`.
    fn exact(n: &M, is_negative: bool, degree: Degree, join: impl FnOnce(M) -> T) -> Self::Exact;

    /// Makes one of the calls, whose scratch is `WIDTHS` times the number.
    #[inline(always)]
    fn guard<const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
        call()
    }
}

/// A timing that may depend on the value, which opens every other call.
pub trait Public<M, T>: Timing<M, T, Exact = Option<T>> {}

/// Time may depend on the value.
#[derive(Debug)]
pub enum Variable {}

/// Time depends on the width and the degree alone. No type with this timing has a sign.
#[derive(Debug)]
pub enum Constant {}

impl<M: Natural, T> Public<M, T> for Variable {}

impl<M: Natural, T> Timing<M, T> for Variable {
    type Exact = Option<T>;

    #[inline(always)]
    fn floor(n: &M, degree: Degree) -> M {
        n.floor(degree)
    }
    #[inline(always)]
    fn ceil(n: &M, degree: Degree) -> M {
        rounding::ceil(n, degree)
    }
    #[inline(always)]
    fn nearest(n: &M, degree: Degree) -> M {
        rounding::nearest(n, degree)
    }
    #[inline(always)]
    fn root_rem(n: &M, degree: Degree) -> (M, M) {
        n.root_rem(degree)
    }
    #[inline(always)]
    fn exact(n: &M, is_negative: bool, degree: Degree, join: impl FnOnce(M) -> T) -> Option<T> {
        if degree.has_root(is_negative) { exact::root(n, degree).map(join) } else { None }
    }
}

impl<S: Store, T> Timing<S, T> for Constant {
    type Exact = CtOption<T>;

    #[inline(always)]
    fn floor(n: &S, degree: Degree) -> S {
        secret::floor(n, degree)
    }
    #[inline(always)]
    fn ceil(n: &S, degree: Degree) -> S {
        secret::ceil(n, degree)
    }
    #[inline(always)]
    fn nearest(n: &S, degree: Degree) -> S {
        secret::nearest(n, degree)
    }
    #[inline(always)]
    fn root_rem(n: &S, degree: Degree) -> (S, S) {
        secret::root_rem(n, degree)
    }
    #[inline(always)]
    fn exact(n: &S, _: bool, degree: Degree, join: impl FnOnce(S) -> T) -> CtOption<T> {
        let (root, is_exact) = secret::exact(n, degree);
        CtOption::new(join(root), is_exact)
    }
    #[inline(always)]
    fn guard<const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
        wiping_stack::<S, WIDTHS, R>(call)
    }
}
