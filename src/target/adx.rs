//! `addmul_1`, the inner loop of multiplication, for x86-64 processors with BMI2 and ADX.
//!
//! `adcx` and `adox` keep two carry chains at once, which no compiler emits. They make `addmul_1`
//! much faster than the portable loop; `docs/performance.md` has the timings of both. Each block of
//! up to 8 words is straight-line code, so its time and addresses depend on its length alone.

#![allow(unsafe_code)]

use core::arch::asm;

cpufeatures::new!(features, "bmi2", "adx");

/// Proof that the processor has both extensions.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

impl Adx {
    #[inline(always)]
    pub(crate) fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    /// `a += b·multiplier + carry`, up to the end of the shorter slice. Returns the carry word.
    /// This is GMP's `mpn_addmul_1` with a carry in.
    #[inline(always)]
    pub(crate) fn addmul_1(
        self,
        mut a: &mut [u64],
        mut b: &[u64],
        multiplier: u64,
        mut carry: u64,
    ) -> u64 {
        let len = a.len().min(b.len());
        (a, b) = (&mut a[..len], &b[..len]);
        while a.len() > 8 && b.len() > 8 {
            let (to, rest) = a.split_at_mut(8);
            carry = self.block8(to, b, multiplier, carry);
            (a, b) = (rest, &b[8..]);
        }
        macro_rules! rest {
            ($($len:literal $block:ident)*) => {
                match a.len() {
                    $($len => self.$block(a, b, multiplier, carry),)*
                    _ => carry,
                }
            };
        }
        rest!(1 block1 2 block2 3 block3 4 block4 5 block5 6 block6 7 block7 8 block8)
    }
}

/// The instructions for word `$index`. The high word of each product is the carry into the next, so
/// two registers take turns as `$carry_in` and `$carry_out`.
macro_rules! column {
    ($index:literal, $carry_in:literal, $carry_out:literal) => {
        concat!(
            concat!("mulx ", $carry_out, ", {low}, qword ptr [{b} + 8 * ", $index, "]\n"),
            concat!("adcx {low}, ", $carry_in, "\n"),
            concat!("adox {low}, qword ptr [{a} + 8 * ", $index, "]\n"),
            concat!("mov qword ptr [{a} + 8 * ", $index, "], {low}"),
        )
    };
}

/// Defines each `$name` as [`Adx::addmul_1`] on the first `$len` words. The indices of the words
/// are listed in pairs, with a single one last if `$len` is odd.
macro_rules! blocks {
    ($($name:ident: $len:literal = $([$even:literal $odd:literal])* $($last:literal)?;)*) => {$(
        #[inline(always)]
        fn $name(self, a: &mut [u64], b: &[u64], multiplier: u64, mut carry: u64) -> u64 {
            const { assert!($($even < $len && $odd < $len &&)* $($last < $len &&)? true) };
            let (Some(a), Some(b)) = (a.first_chunk_mut::<$len>(), b.first_chunk::<$len>()) else {
                return carry;
            };
            // SAFETY: `self` proves that the instructions exist. The code reads and writes words of
            // `a` and reads words of `b`, at indices below `$len`, and both were just checked to
            // have `$len` words. It declares each register that it changes, and touches no stack.
            unsafe {
                asm!(
                    // This clears both carry flags.
                    "xor {zero:e}, {zero:e}",
                    $(column!($even, "{carry}", "{high}"), column!($odd, "{high}", "{carry}"),)*
                    $(column!($last, "{carry}", "{high}"), "mov {carry}, {high}",)?
                    "adcx {carry}, {zero}",
                    "adox {carry}, {zero}",
                    a = in(reg) a.as_mut_ptr(),
                    b = in(reg) b.as_ptr(),
                    in("rdx") multiplier,
                    carry = inout(reg) carry,
                    high = out(reg) _,
                    low = out(reg) _,
                    zero = out(reg) _,
                    options(nostack),
                );
            }
            carry
        }
    )*};
}

impl Adx {
    blocks! {
        block1: 1 = 0;
        block2: 2 = [0 1];
        block3: 3 = [0 1] 2;
        block4: 4 = [0 1] [2 3];
        block5: 5 = [0 1] [2 3] 4;
        block6: 6 = [0 1] [2 3] [4 5];
        block7: 7 = [0 1] [2 3] [4 5] 6;
        block8: 8 = [0 1] [2 3] [4 5] [6 7];
    }
}
