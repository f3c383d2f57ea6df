//! The constants of [`log2`](super::log2) and [`exp2`](super::exp2), each rounded down.
//!
//! Proof: `log_exp_tables`.

/// Entry `i` is `r = 1 / (1 + (i + 1)/32)` in Q15: the reciprocal of the upper end of the `i`-th of
/// 32 equal pieces of [1, 2).
pub(super) static RECIPROCALS: [u16; 32] = {
    let (mut reciprocals, mut i) = ([0; 32], 0);
    while i < 32 {
        reciprocals[i] = ((1 << 20) / (33 + i as u32)) as u16;
        i += 1;
    }
    reciprocals
};

/// `log2(2r)` in Q64, for each `r` of [`RECIPROCALS`].
pub(super) static LOGS: [u64; 32] = [
    0xf4a2_7f2f_f063_66a1,
    0xe99a_97b0_07ef_7b0d,
    0xdee6_50fb_e26a_bc3a,
    0xd47f_6f36_df33_9d15,
    0xca5e_49e3_508b_de6b,
    0xc087_7638_d210_980d,
    0xb6ed_e57e_480e_44cf,
    0xad94_ad7b_9c94_6591,
    0xa477_61b4_43ae_b0db,
    0x9b90_b986_5a84_8982,
    0x92de_6b63_048a_956b,
    0x8a61_9b7f_73b9_c4ab,
    0x8213_1ec6_7969_f868,
    0x79f7_4d79_87d3_d15a,
    0x7205_ec8b_8b28_9500,
    0x6a3e_7470_d52c_09ea,
    0x62a0_1f15_433a_19bc,
    0x5b29_e576_6f39_a83f,
    0x53da_7d76_0c18_f36d,
    0x4cab_a789_e2b8_687d,
    0x45a4_d74d_3ec8_a8e3,
    0x3ebf_54fc_e35d_1576,
    0x37f8_b83a_b7cb_c248,
    0x314e_4d69_b028_2ee0,
    0x2ac7_5bfe_d63a_106e,
    0x2456_ab2b_3745_c3da,
    0x1e08_9492_ee60_ab13,
    0x17d4_9341_a0bd_ddf1,
    0x11b6_f5b7_ab40_86e0,
    0x0bb6_e7b9_1d5a_34c2,
    0x05d0_9f4c_5eae_01e2,
    0x0000_0000_0000_0000,
];

/// The Taylor series of `-log2(1 - z) - z` in Q64, from the term in `z`: `log2(e) - 1`, and then
/// `log2(e)/j` for each `j` from 2.
pub(super) static LOG_SERIES: [u64; 11] = [
    0x7154_7652_b82f_e177,
    0xb8aa_3b29_5c17_f0bb,
    0x7b1c_2770_e80f_f5d2,
    0x5c55_1d94_ae0b_f85d,
    0x49dd_b143_be6f_f9e4,
    0x3d8e_13b8_7407_fae9,
    0x34c2_ec54_f5bd_b27e,
    0x2e2a_8eca_5705_fc2e,
    0x2909_627a_f805_51f0,
    0x24ee_d8a1_df37_fcf2,
    0x2193_5093_2804_5a50,
];

/// Entry `i` is `2^(i/16)` in Q63.
pub(super) static POWERS: [u64; 16] = [
    0x8000_0000_0000_0000,
    0x85aa_c367_cc48_7b14,
    0x8b95_c1e3_ea8b_d6e6,
    0x91c3_d373_ab11_c336,
    0x9837_f051_8db8_a96f,
    0x9ef5_3260_91a1_11ad,
    0xa5fe_d6a9_b151_38ea,
    0xad58_3eea_42a1_4ac6,
    0xb504_f333_f9de_6484,
    0xbd08_a39f_580c_36be,
    0xc567_2a11_5506_dadd,
    0xce24_8c15_1f84_80e3,
    0xd744_fcca_d69d_6af4,
    0xe0cc_deec_2a94_e111,
    0xeac0_c6e7_dd24_392e,
    0xf525_7d15_2486_cc2c,
];

/// The Taylor series of `2^z - 1` in Q64, from the term in `z`: `ln(2)^j / j!`.
pub(super) static EXP_SERIES: [u64; 9] = [
    0xb172_17f7_d1cf_79ab,
    0x3d7f_7bff_058b_1d50,
    0x0e35_846b_8250_5fc5,
    0x0276_556d_f749_cee5,
    0x0057_61ff_9e29_9cc4,
    0x000a_1848_97c3_63c3,
    0x0000_ffe5_fe2c_4586,
    0x0000_162c_0223_a5c8,
    0x0000_01b5_253d_395e,
];
