//! Which code is written out at each call, and which is shared by all.

use super::degree::Degree;
use crate::arith::magnitude::Magnitude;

/// Evaluates `$body`, an operation on `$n` at `$degree`, by [`apart`].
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

/// Runs an operation on a wide number in a function of its own, which all its callers share, and
/// one on a primitive in line, where a constant degree folds away.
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
