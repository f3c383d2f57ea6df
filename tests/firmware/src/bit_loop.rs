//! The paper's method in base 2, as anyone would write it. It is a peer on small chips.

pub trait BitLoop {
    fn sqrt_by_bits(self) -> Self;
    fn cbrt_by_bits(self) -> Self;
}

macro_rules! bit_loops {
    ($($type:ty),*) => {$(
        impl BitLoop for $type {
            fn sqrt_by_bits(mut self) -> Self {
                let (mut root, mut bit) = (0, 1 << (Self::BITS - 2));
                while bit != 0 {
                    let term = root + bit;
                    root >>= 1;
                    if self >= term {
                        (self, root) = (self - term, root + bit);
                    }
                    bit >>= 2;
                }
                root
            }

            fn cbrt_by_bits(mut self) -> Self {
                let mut root = 0;
                for place in (0..Self::BITS.div_ceil(3)).rev().map(|group| 3 * group) {
                    root *= 2;
                    let term = 3 * root * (root + 1) + 1;
                    if self >> place >= term {
                        (self, root) = (self - (term << place), root + 1);
                    }
                }
                root
            }
        }
    )*};
}

bit_loops!(u16, u32, u64);
