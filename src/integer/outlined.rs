//! Controls inlining: an operation on a primitive is inlined at each call, and one on a multiword
//! integer is compiled once and shared.

use super::degree::Degree;
use crate::arith::magnitude::Magnitude;

/// Evaluates `$body`, an operation on `$n` at `$degree`, through [`outline`].
macro_rules! outlined {
    (|$n:ident, $degree:ident| $body:expr) => {
        $crate::integer::outlined::outline(
            $n,
            $degree,
            $crate::arith::inlined!(move |$n, $degree| $body),
        )
    };
}
pub(crate) use outlined;

/// Calls `operation(n, degree)`. For a primitive the call is inlined, so that a constant degree is
/// folded. For any other type it goes through a function that is never inlined, and that all the
/// callers of `operation` share.
///
/// Squares get a separate function, so that a program with only square roots links no other kernel.
#[inline(always)]
pub(crate) fn outline<M: Magnitude, R>(
    n: &M,
    degree: Degree,
    operation: impl FnOnce(&M, Degree) -> R,
) -> R {
    #[inline(never)]
    fn square<M, R>(n: &M, operation: impl FnOnce(&M, Degree) -> R) -> R {
        operation(n, Degree::SQUARE)
    }
    #[inline(never)]
    fn other<M, R>(n: &M, degree: Degree, operation: impl FnOnce(&M, Degree) -> R) -> R {
        operation(n, degree)
    }
    match degree.get() {
        _ if M::IS_PRIMITIVE => operation(n, degree),
        2 => square(n, operation),
        _ => other(n, degree, operation),
    }
}
