//! The user's guide, one topic to a page.
//!
//! These modules hold only documentation, and cannot be imported. The same pages are in the
//! package, under `docs/`.

// Each page defines its links at its foot, as paths to its neighbours in `docs/`. In Markdown the
// first definition of a label wins, so the definitions here redirect those links in the rustdoc.

/// [powers]: crate::guide::powers
/// [embedded-fractions]: crate::guide::embedded#fractions
///
#[doc = include_str!("../docs/fractions.md")]
pub mod fractions {}

/// [fractions]: crate::guide::fractions
/// [fractions-cost]: crate::guide::fractions#cost
/// [fractions-errors]: crate::guide::fractions#errors
/// [fractions-two-stages]: crate::guide::fractions#the-two-stages
///
#[doc = include_str!("../docs/powers.md")]
pub mod powers {}

#[doc = include_str!("../docs/constant-time.md")]
pub mod constant_time {}

/// [constant-time]: crate::guide::constant_time
/// [fractions-cost]: crate::guide::fractions#cost
/// [fractions-two-stages]: crate::guide::fractions#the-two-stages
/// [method]: crate::guide::method
/// [powers-compile-time]: crate::guide::powers#compile-time
///
#[doc = include_str!("../docs/embedded.md")]
pub mod embedded {}

/// [embedded-webassembly]: crate::guide::embedded#webassembly
///
#[doc = include_str!("../docs/migrating.md")]
pub mod migrating {}

#[doc = include_str!("../docs/method.md")]
pub mod method {}

#[doc = include_str!("../docs/command.md")]
pub mod command {}
