//! Each operation, written once for every [`Natural`].

/// Evaluates `$body`, an operation on `$n` at `$degree`, by [`apart`].
macro_rules! shared {
    (|$n:ident, $degree:ident| $body:expr) => {
        $crate::ops::apart(
            $n,
            $degree,
            #[inline(always)]
            move |$n, $degree| $body,
        )
    };
}

#[cfg(not(target_pointer_width = "16"))]
pub(crate) mod compile_time;
pub(crate) mod digits;
mod exact;
pub(crate) mod fraction;
pub(crate) mod natural;
pub(crate) mod perfect_power;
pub(crate) mod places;
pub(crate) mod rounding;
mod secret;
mod small_prime;
pub(crate) mod timing;

use crate::kernel::degree::Degree;
use natural::Natural;

/// Runs an operation on a wide number in a function of its own, which all its callers share, and
/// one on a primitive in line, where a constant degree folds away.
///
/// Squares get a separate function, so that a program with only square roots links no other kernel.
#[inline(always)]
fn apart<M: Natural, R>(n: &M, degree: Degree, operation: impl FnOnce(&M, Degree) -> R) -> R {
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
