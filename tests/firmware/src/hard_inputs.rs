//! The inputs that are searched for a call's worst-case time.

/// Zero, and for each bit length its least and greatest numbers, the greatest square and the number
/// below that, a square and a cube whose roots are all ones, and two arbitrary numbers.
pub const fn hard_inputs<const COUNT: usize>(width: u32) -> [u64; COUNT] {
    assert!(COUNT == count(width));
    let (mut inputs, mut bits) = ([0; COUNT], 1);
    while bits <= width {
        let (least, greatest) = (1 << (bits - 1), u64::MAX >> (64 - bits));
        let square = greatest.isqrt().pow(2);
        let (half, third) = (greatest >> bits.div_ceil(2), (1u64 << (bits / 3)) - 1);
        let noise = 0xc2b2_ae3d_27d4_eb4f_u64.wrapping_pow(bits);
        let (low, high) = (least | noise & greatest, least | noise >> (64 - bits));
        let group = [least, greatest, square, square - 1, half.pow(2), third.pow(3), low, high];
        let mut i = 0;
        while i < group.len() {
            inputs[8 * bits as usize - i] = group[i];
            i += 1;
        }
        bits += 1;
    }
    inputs
}

pub const fn count(width: u32) -> usize {
    8 * width as usize + 1
}
