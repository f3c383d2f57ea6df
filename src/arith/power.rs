//! Powers by repeated squaring, of anything that can be multiplied.

/// `base^exponent`, or `None` for an exponent of 0. It works from the exponent's top bit down, so that
/// every product that is not a square is by the base.
#[inline(always)]
pub(crate) fn by_squaring<T: Clone>(
    base: &T,
    exponent: u64,
    mut multiply: impl FnMut(&T, &T) -> T,
) -> Option<T> {
    let power = (0..exponent.checked_ilog2()?).rev().fold(base.clone(), |power, bit| {
        let square = multiply(&power, &power);
        if exponent >> bit & 1 == 1 { multiply(&square, base) } else { square }
    });
    Some(power)
}
