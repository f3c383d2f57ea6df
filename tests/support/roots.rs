//! One interface to `Root<BASE, K>` and `DynRoot`, so that every check can take either.

use aryabhata::{
    Digits, DynRoot, Error, Radicand, Root, Rounding, Steps, UnsignedRadicand, VartimeRadicand,
};

/// Each call is kept out of line, so that the tests compile its kernels once for each type.
macro_rules! roots {
    ($(fn $name:ident[$($bound:tt)*]($($arg:ident: $type:ty),*) -> $result:ty;)*) => {
        pub trait Roots: Copy {
            /// The base and the degree.
            fn parameters(self) -> (u32, u32);
            $(fn $name<N: $($bound)*>(self, $($arg: $type),*) -> $result;)*
        }

        impl Roots for DynRoot {
            fn parameters(self) -> (u32, u32) {
                (self.base(), self.degree())
            }
            $(#[inline(never)] fn $name<N: $($bound)*>(self, $($arg: $type),*) -> $result {
                DynRoot::$name(self, $($arg),*)
            })*
        }

        impl<const BASE: u32, const K: u32> Roots for Root<BASE, K> {
            fn parameters(self) -> (u32, u32) {
                (BASE, K)
            }
            $(#[inline(never)] fn $name<N: $($bound)*>(self, $($arg: $type),*) -> $result {
                Root::<BASE, K>::$name($($arg),*)
            })*
        }
    };
}

roots! {
    fn floor[UnsignedRadicand](n: N) -> N::Output;
    fn ceil[UnsignedRadicand](n: N) -> N::Output;
    fn nearest[UnsignedRadicand](n: N) -> N::Output;
    fn root_rem[UnsignedRadicand](n: N) -> (N::Output, N::Output);
    fn exact[Radicand](n: N) -> N::Exact;
    fn checked[VartimeRadicand](n: N, rounding: Rounding) -> Option<N::Output>;
    fn checked_root_rem[VartimeRadicand](n: N) -> Option<(N::Output, N::Output)>;
    fn scaled[UnsignedRadicand + VartimeRadicand](n: N, places: u32) -> Result<N::Output, Error>;
    fn fixed[VartimeRadicand](n: N, places: u32, rounding: Rounding) -> Result<N::Output, Error>;
    fn ratio[VartimeRadicand](a: N, b: N, places: u32, rounding: Rounding) -> Result<N::Output, Error>;
    fn product[VartimeRadicand, const LEN: usize](factors: [N; LEN], rounding: Rounding) -> Result<N::Output, Error>;
    fn digits[UnsignedRadicand + VartimeRadicand](n: N) -> Digits<N>;
    fn steps[UnsignedRadicand + VartimeRadicand](n: N) -> Steps<N>;
}
