"""Wrong constants, each of which its proof must refuse: the proof, the file, the text and its stand-in."""

LEADING, NEWTON = "kernel/words/leading.rs", "kernel/words/newton.rs"

CONTROLS = [
    ("log2", "kernel/logarithm.rs", "0x1ec6_cba9_027f", "0x1ec6_cba9_227f"),
    ("exp2", "kernel/logarithm.rs", "0x071a_cc0c_caef", "0x071a_cc0d_caef"),
    ("seed", "kernel/logarithm.rs", "power >> 33", "power >> 34"),
    ("tables", "kernel/narrow/table.rs", "N.ilog2() + 6", "N.ilog2() + 7"),
    ("float_square_u64", "kernel/narrow/float/square.rs", "less than 2^-20", "less than 2^-23"),
    ("float_square_u128", "kernel/narrow/float/square.rs", "131072.0", "131073.0"),
    ("float_cube", "kernel/narrow/float/cube.rs", "root::<7>", "root::<6>"),
    ("wrapping_signs", "kernel/narrow/nearest.rs", "(k + 3)", "(k + 2)"),
    ("half_as_digit", "kernel/doubling.rs", "(bits + 1) / 4", "(bits + 2) / 4"),
    ("reciprocal", LEADING, "y.wrapping_sub(6)", "y.wrapping_sub(5)"),
    ("leading", LEADING, "SLACK: WideWord = 1 << 16", "SLACK: WideWord = 1 << 14"),
    ("leading", LEADING, "wrapping_sub(1 << 12)", "wrapping_sub(1 << 11)"),
    ("trial_digit", LEADING, "SLACK: WideWord = 1 << 16", "SLACK: WideWord = 1 << 14"),
    ("newton_step", NEWTON, "ceil_log2() as usize + 2", "ceil_log2() as usize + 1"),
    ("newton_step", NEWTON, "bits + 2 + degree", "bits + 1 + degree"),
    ("candidate", "kernel/words/power.rs", "(1 << 11)", "(1 << 10)"),
    ("doubling_step", "kernel/doubling.rs", "as usize + 6", "as usize + 5"),
    ("long_reciprocal", "arithmetic/long/quotient.rs", "p / 2 + 1", "p / 2 + 0"),
    ("transform", "arithmetic/long/transform/shape.rs", "18 * self.depth", "17 * self.depth"),
    ("inverse_root", "kernel/fraction/bracket.rs", "35 + 34", "34 + 34"),
    ("rounding", "kernel/fraction/mod.rs", "last_bits % 4 == 1", "last_bits % 4 == 3"),
    ("constants", LEADING, "29525", "29526"),
]
