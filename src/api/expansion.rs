//! The text of a root.

use alloc::string::String;
use core::fmt;

use crate::rational::text::MAX_LETTERED_BASE;

/// A rounded root or power as text, from [`Root::expansion`](crate::Root::expansion).
///
/// The text is a minus sign if the number is negative, then the integer part, and then a point and
/// the places, if there are any. Digits are in lower case. Above base 36 each is a decimal number,
/// with `:` between.
///
/// ```
/// use aryabhata::{Root, Rounding};
///
/// // The diagonal of a square, as the Babylonians wrote it.
/// let diagonal = Root::<60, 2>::expansion(2, 1, 3, Rounding::Floor)?;
/// assert_eq!(diagonal.to_string(), "1.24:51:10");
/// assert!(diagonal.digits().eq([1, 24, 51, 10]) && !diagonal.is_exact());
/// # Ok::<(), aryabhata::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Expansion {
    pub(crate) text: String,
    pub(crate) base: u32,
    pub(crate) is_exact: bool,
}

impl Expansion {
    /// Every digit of the text, most significant first: the integer part, which has at least one
    /// digit, and then the places.
    ///
    /// ```
    /// let root = aryabhata::Cbrt::expansion(-1, 8, 2, aryabhata::Rounding::Zero)?;
    /// assert!(root.digits().eq([0, 5, 0]));
    /// # Ok::<(), aryabhata::Error>(())
    /// ```
    pub fn digits(&self) -> impl Iterator<Item = u32> + Clone {
        let (is_lettered, mut bytes) = (self.base <= MAX_LETTERED_BASE, self.text.bytes());
        let value = |byte: u8| char::from(byte).to_digit(MAX_LETTERED_BASE);
        core::iter::from_fn(move || {
            let first = bytes.find_map(value)?;
            Some(if is_lettered {
                first
            } else {
                bytes.by_ref().map_while(value).fold(first, |digit, next| 10 * digit + next)
            })
        })
    }

    /// Whether the text is the exact value, so that rounding changed nothing.
    ///
    /// ```
    /// use aryabhata::{Rounding, Sqrt};
    ///
    /// let is_exact = |places| Sqrt::expansion(9, 4, places, Rounding::Zero).unwrap().is_exact();
    /// assert_eq!([0, 1].map(is_exact), [false, true]);
    /// ```
    #[must_use]
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }
}

impl fmt::Display for Expansion {
    /// A width, a fill and `+` work as they do for a number. A precision is ignored, since the
    /// digits are already rounded, and a second rounding could be wrong.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad_integral(!self.text.starts_with('-'), "", self.text.trim_start_matches('-'))
    }
}

/// The text, with no copy.
impl From<Expansion> for String {
    fn from(expansion: Expansion) -> Self {
        expansion.text
    }
}
