//! The inner loop of multiplication on x86-64 processors with BMI2 and ADX.
//!
//! `adcx` and `adox` keep two carry chains at once, which no compiler emits, and make a row much
//! faster than the portable loop; `docs/performance.md` has both. Each block is straight-line code, so its time and
//! addresses depend on its length alone.

#![allow(unsafe_code)]

use core::arch::asm;

cpufeatures::new!(features, "bmi2", "adx");

/// Proof that the processor has both extensions.
#[derive(Clone, Copy)]
pub(super) struct Adx(());

impl Adx {
    #[inline(always)]
    pub(super) fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    /// `a += b·factor + carry`, up to the end of the shorter slice. Returns the carry.
    #[inline(always)]
    pub(super) fn add_product(
        self,
        mut a: &mut [u64],
        mut b: &[u64],
        factor: u64,
        mut carry: u64,
    ) -> u64 {
        let len = a.len().min(b.len());
        (a, b) = (&mut a[..len], &b[..len]);
        while let (Some(_), Some(from)) = (a.first_chunk::<9>(), b.first_chunk()) {
            let (to, rest) = a.split_at_mut(8);
            carry = self.block::<8>(to, from, factor, carry);
            (a, b) = (rest, &b[8..]);
        }
        macro_rules! rest {
            ($($len:literal)*) => {
                match (a.len(), b) {
                    $(($len, b) => b.first_chunk().map_or(carry, |b| self.block::<$len>(a, b, factor, carry)),)*
                    _ => carry,
                }
            };
        }
        rest!(1 2 3 4 5 6 7 8)
    }

    /// [`Self::add_product`] for the first `N <= 8` words.
    #[inline(always)]
    fn block<const N: usize>(
        self,
        a: &mut [u64],
        b: &[u64; N],
        factor: u64,
        mut carry: u64,
    ) -> u64 {
        let Some(a) = a.first_chunk_mut::<N>() else { return carry };
        // SAFETY: `self` shows that the instructions exist. The code reads and writes the first N
        // words of `a` and reads those of `b`, and both have N. It declares each register that it
        // changes, and touches no stack.
        unsafe {
            asm!(
                // This clears both carry flags.
                "xor {zero:e}, {zero:e}",
                // The high word of each product is the carry into the next, so the two registers
                // that hold them take turns.
                ".irp i, 0, 2, 4, 6",
                ".if \\i < {n}",
                "mulx {high}, {low}, qword ptr [{b} + 8 * \\i]",
                "adcx {low}, {carry}",
                "adox {low}, qword ptr [{a} + 8 * \\i]",
                "mov qword ptr [{a} + 8 * \\i], {low}",
                ".endif",
                ".if \\i + 1 < {n}",
                "mulx {carry}, {low}, qword ptr [{b} + 8 * \\i + 8]",
                "adcx {low}, {high}",
                "adox {low}, qword ptr [{a} + 8 * \\i + 8]",
                "mov qword ptr [{a} + 8 * \\i + 8], {low}",
                ".endif",
                ".endr",
                ".if {n} % 2",
                "mov {carry}, {high}",
                ".endif",
                "adcx {carry}, {zero}",
                "adox {carry}, {zero}",
                n = const N,
                a = in(reg) a.as_mut_ptr(),
                b = in(reg) b.as_ptr(),
                in("rdx") factor,
                carry = inout(reg) carry,
                high = out(reg) _,
                low = out(reg) _,
                zero = out(reg) _,
                options(nostack),
            );
        }
        carry
    }
}
