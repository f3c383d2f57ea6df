//! The inner loops of multiplication, for x86-64 processors with BMI2 and ADX: `addmul_1` on words
//! in memory, and a variant on words in registers.
//!
//! `adcx` and `adox` keep two carry chains at once, which no compiler emits. They make `addmul_1`
//! much faster than the portable loop, which `docs/performance.md` times as its *portable* build.
//! Each run of up to 8 words is straight-line code, so its time and addresses depend on its length
//! alone.

#![allow(unsafe_code)]

use core::arch::asm;

cpufeatures::new!(features, "bmi2", "adx");

/// Proof that the processor has both extensions.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

impl Adx {
    /// Whether this build has the assembly, so that [`Self::detect`] may succeed.
    pub(crate) const IS_COMPILED: bool = true;

    #[inline(always)]
    pub(crate) fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    /// `a += b·scalar + carry`, up to the end of the shorter slice. Returns the carry word.
    /// This is GMP's `mpn_addmul_1` with a carry in.
    #[inline(always)]
    pub(crate) fn addmul_1(
        self,
        mut a: &mut [u64],
        mut b: &[u64],
        scalar: u64,
        mut carry: u64,
    ) -> u64 {
        let len = a.len().min(b.len());
        (a, b) = (&mut a[..len], &b[..len]);
        while a.len() > 8 && b.len() > 8 {
            let (to, rest) = a.split_at_mut(8);
            carry = self.run8(to, b, scalar, carry);
            (a, b) = (rest, &b[8..]);
        }
        macro_rules! rest {
            ($($len:literal $run:ident)*) => {
                match a.len() {
                    $($len => self.$run(a, b, scalar, carry),)*
                    _ => carry,
                }
            };
        }
        rest!(1 run1 2 run2 3 run3 4 run4 5 run5 6 run6 7 run7 8 run8)
    }

    /// Computes `sum + b·scalar + addend`, which is a word longer than `sum`. Returns its
    /// lowest word, and leaves the others in `sum`. Only the first `sum.len()` words of `b` are
    /// read.
    ///
    /// `sum` must have from 1 to 8 words, and `b` at least as many. If that length is a constant,
    /// `sum` stays in registers.
    #[inline(always)]
    pub(crate) fn addmul_shift(self, sum: &mut [u64], b: &[u64], scalar: u64, addend: u64) -> u64 {
        debug_assert!(b.len() >= sum.len());
        let mut lowest = addend;
        // Operand 0 is `lowest`, and operand `i + 1` is `sum[i]`. Word `i` of the result is formed
        // in operand `i`, from `sum[i]` and two halves of products. That frees operand `i + 1` for
        // the high half of `b[i]·scalar`, so the shift costs no instruction.
        macro_rules! words {
            ($len:literal: $([$i:literal $next:literal])*) => {{
                const { assert!($($i < $len)&&*) };
                let Some(b) = b.first_chunk::<$len>() else { return lowest };
                // SAFETY: `self` proves that the instructions exist. The code reads words of `b` at
                // indices below `$len`, and `b` was just checked to have `$len` words. It writes no
                // memory, declares each register that it changes, and touches no stack.
                unsafe {
                    asm!(
                        // This clears both carry flags.
                        "xor {low:e}, {low:e}",
                        $(
                            concat!("adox {", $i, "}, {", $next, "}"),
                            concat!("mulx {", $next, "}, {low}, qword ptr [{b} + 8 * ", $i, "]"),
                            concat!("adcx {", $i, "}, {low}"),
                        )*
                        // Unlike `xor`, this keeps the flags.
                        "mov {low:e}, 0",
                        concat!("adox {", $len, "}, {low}"),
                        concat!("adcx {", $len, "}, {low}"),
                        inout(reg) lowest,
                        $(inout(reg) sum[$i],)*
                        b = in(reg) b.as_ptr(),
                        low = out(reg) _,
                        in("rdx") scalar,
                        options(nostack, readonly),
                    );
                }
            }};
        }
        match sum.len() {
            1 => words!(1: [0 1]),
            2 => words!(2: [0 1] [1 2]),
            3 => words!(3: [0 1] [1 2] [2 3]),
            4 => words!(4: [0 1] [1 2] [2 3] [3 4]),
            5 => words!(5: [0 1] [1 2] [2 3] [3 4] [4 5]),
            6 => words!(6: [0 1] [1 2] [2 3] [3 4] [4 5] [5 6]),
            7 => words!(7: [0 1] [1 2] [2 3] [3 4] [4 5] [5 6] [6 7]),
            8 => words!(8: [0 1] [1 2] [2 3] [3 4] [4 5] [5 6] [6 7] [7 8]),
            len => debug_assert!(false, "{len} words do not fit in registers"),
        }
        lowest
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
macro_rules! runs {
    ($($name:ident: $len:literal = $([$even:literal $odd:literal])* $($last:literal)?;)*) => {$(
        #[inline(always)]
        fn $name(self, a: &mut [u64], b: &[u64], scalar: u64, mut carry: u64) -> u64 {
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
                    in("rdx") scalar,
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
    runs! {
        run1: 1 = 0;
        run2: 2 = [0 1];
        run3: 3 = [0 1] 2;
        run4: 4 = [0 1] [2 3];
        run5: 5 = [0 1] [2 3] 4;
        run6: 6 = [0 1] [2 3] [4 5];
        run7: 7 = [0 1] [2 3] [4 5] 6;
        run8: 8 = [0 1] [2 3] [4 5] [6 7];
    }
}
