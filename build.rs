//! Tells the kernels what the target's processor lacks. A stable compiler shows none of this for Arm.
//!
//! A wrong guess costs speed, and never changes an answer.

fn main() {
    let setting = |name: &str| std::env::var(name).unwrap_or_default();
    let (target, arch) = (setting("TARGET"), setting("CARGO_CFG_TARGET_ARCH"));
    let (os, features) = (setting("CARGO_CFG_TARGET_OS"), setting("CARGO_CFG_TARGET_FEATURE"));
    let has = |feature| features.split(',').any(|found| found == feature);
    let is = |prefixes: &[&str]| prefixes.iter().any(|prefix| target.starts_with(prefix));

    // An Arm target that is not known to be more is taken for Thumb-1, the least of them.
    let is_thumb2 = is(&["thumbv7", "thumbv8m.main", "thumbv8.1m", "thumbv8r", "thumbv8a"]);
    let is_thumb1 = arch == "arm" && !is_thumb2 && !is(&["arm"]);
    let is_16_bit = setting("CARGO_CFG_TARGET_POINTER_WIDTH") == "16";
    let is_riscv = arch.starts_with("riscv");
    let arm_divides =
        is(&["thumbv7m", "thumbv7em", "thumbv7r", "thumbv8", "armv7r", "armebv7r", "armv8r"]);
    let is_small =
        setting("CARGO_CFG_TARGET_POINTER_WIDTH") != "64" && ["none", "espidf"].contains(&&*os);
    // Some hosts of contracts refuse a module that has any floating-point instruction.
    let runs_contracts = (arch.starts_with("wasm") && os == "unknown") || os == "solana";

    let lacks = [
        ("multiplier", is_16_bit || (is_riscv && !has("m") && !has("zmmul"))),
        ("long_multiply", is_thumb1),
        ("divider", is_16_bit || (arch == "arm" && !arm_divides) || (is_riscv && !has("m"))),
        ("leading_zeros", is_16_bit || is_thumb1 || is(&["armv4"]) || (is_riscv && !has("zbb"))),
        ("floats", is_small || runs_contracts),
        ("room", is_small),
    ];
    println!("cargo::rerun-if-changed=build.rs");
    for (what, is_lacking) in lacks {
        println!("cargo::rustc-check-cfg=cfg(lacks, values(\"{what}\"))");
        if is_lacking {
            println!("cargo::rustc-cfg=lacks=\"{what}\"");
        }
    }
}
