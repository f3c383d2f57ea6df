//! Tells the library what the target's processor is known to have, as `cfg(has = "…")`.
//!
//! A capability that is not known is taken to be missing. The fallback for a missing capability is
//! correct, and takes constant time on secrets, on any processor. So a build without this script is
//! only slower. `tests/targets/run` checks every claim made here against the code that the compiler
//! emits.

use std::process::Command;

fn main() {
    let target = Target::from_environment();
    let has_floats = target.has_floats() && !target.is_small() && !target.runs_smart_contracts();
    // The feature `fft` does nothing on a target without floats.
    let has_fft = has_floats && std::env::var_os("CARGO_FEATURE_FFT").is_some();
    let known = [
        ("multiplier", target.has_multiplier()),
        ("long_multiply", target.has_long_multiply() && !target.may_be_cortex_m3()),
        ("divider", target.has_divider()),
        ("leading_zeros", target.counts_leading_zeros()),
        ("floats", has_floats),
        ("fft", has_fft),
        ("ifma", has_fft && target.builds_ifma()),
        ("large_memory", !target.is_small()),
        ("recent_assembly", target.has_recent_assembly()),
    ];
    println!("cargo::rerun-if-changed=build.rs");
    for (what, _) in known.into_iter().filter(|&(_, is_known)| is_known) {
        println!("cargo::rustc-cfg=has=\"{what}\"");
    }
}

fn env_var(name: &str) -> String {
    std::env::var(name).unwrap_or_default()
}

/// What the compiler prints for this option, or nothing if it cannot be asked.
fn ask_compiler(option: &str) -> String {
    let output = Command::new(env_var("RUSTC")).arg(option).output();
    output.ok().and_then(|output| String::from_utf8(output.stdout).ok()).unwrap_or_default()
}

struct Target {
    /// The target triple, or empty unless the compiler lists it, because a custom target in a JSON
    /// file may have any name.
    name: String,
    arch: String,
    os: String,
    features: String,
}

impl Target {
    fn from_environment() -> Self {
        let (name, listed) = (env_var("TARGET"), ask_compiler("--print=target-list"));
        Self {
            name: listed.lines().find(|&line| line == name).unwrap_or_default().into(),
            arch: env_var("CARGO_CFG_TARGET_ARCH"),
            os: env_var("CARGO_CFG_TARGET_OS"),
            features: env_var("CARGO_CFG_TARGET_FEATURE"),
        }
    }

    /// Whether the compiler reports this target feature. A stable compiler reports few features,
    /// and none of 32-bit Arm's.
    fn has_feature(&self, feature: &str) -> bool {
        self.features.split(',').any(|reported| reported == feature)
    }

    fn is_named(&self, prefixes: &[&str]) -> bool {
        prefixes.iter().any(|prefix| self.name.starts_with(prefix))
    }

    /// Every processor of these families multiplies two words into two, and divides.
    fn has_full_arithmetic(&self) -> bool {
        let families =
            ["aarch64", "arm64ec", "loongarch", "mips", "powerpc", "s390x", "wasm32", "x86"];
        families.iter().any(|family| self.arch.starts_with(family))
            || (self.arch.starts_with("riscv") && self.has_feature("m"))
    }

    fn has_multiplier(&self) -> bool {
        self.has_full_arithmetic()
            || ["arm", "csky", "hexagon", "sparc64", "wasm64"].contains(&&*self.arch)
            || self.is_named(&["m68k-unknown-linux", "sparc-unknown-linux", "xtensa"])
    }

    /// Whether an instruction multiplies two words into a two-word product. A wrong claim here
    /// would pass secrets to a runtime helper that the linker supplies, which may branch on them.
    fn has_long_multiply(&self) -> bool {
        if self.arch != "arm" {
            return self.has_full_arithmetic() || self.arch == "hexagon";
        }
        // Every Arm instruction set but Thumb-1 has a long multiplication. Reported features take
        // precedence over the target's name.
        if self.has_feature("thumb-mode") {
            return self.has_feature("thumb2");
        }
        let flags = env_var("CARGO_ENCODED_RUSTFLAGS");
        let may_be_changed = flags.contains("+thumb-mode") || flags.contains("-thumb2");
        !may_be_changed
            && (self.has_feature("v5te") || self.is_named(&["arm"]) || self.is_named_thumb2())
    }

    /// The Cortex-M3's long multiplications end early for small operands, so secrets must not reach
    /// them. A Cortex-M33 reports the same features as an M3, so an M-profile target counts as an
    /// M3 unless its name or the DSP extension rules that out.
    fn may_be_cortex_m3(&self) -> bool {
        let is_later = self.has_feature("dsp") || self.is_named(&["thumbv7em", "thumbv8m"]);
        self.is_named(&["thumbv7m"]) || (self.has_feature("mclass") && !is_later)
    }

    fn is_named_thumb2(&self) -> bool {
        self.is_named(&["thumbv7", "thumbv8m.main", "thumbv8r"])
    }

    fn has_divider(&self) -> bool {
        self.has_full_arithmetic()
            || ["csky", "sparc64", "wasm64"].contains(&&*self.arch)
            || self.is_named(&["thumbv7m", "thumbv7em", "thumbv7r", "thumbv8", "armv7s", "armv8r"])
            || self.is_named(&["m68k-unknown-linux", "sparc-unknown-linux", "xtensa"])
    }

    fn counts_leading_zeros(&self) -> bool {
        match &*self.arch {
            "arm" => self.has_long_multiply() && !self.is_named(&["armv4"]),
            "riscv32" | "riscv64" => self.has_feature("zbb"),
            "csky" | "hexagon" | "wasm64" => true,
            "loongarch32" => false,
            // The compiler treats these two consoles as older than MIPS32, which added `clz`.
            _ => self.has_full_arithmetic() && !["psp", "psx"].contains(&&*self.os),
        }
    }

    /// Whether the square root of an `f64` is one instruction, which rounds as IEEE 754 says.
    fn has_floats(&self) -> bool {
        match &*self.arch {
            // The older x87 works in a longer format, which the error bounds do not model.
            "x86" | "x86_64" => self.has_feature("sse2"),
            "aarch64" | "arm64ec" => self.has_feature("neon"),
            // The floats of a Cortex-M have only 32 bits.
            "arm" => {
                let is_hard =
                    self.name.ends_with("eabihf") || ["ios", "watchos"].contains(&&*self.os);
                let is_application = self.is_named(&["arm", "thumbv7a", "thumbv7neon"]);
                (is_hard && is_application)
                    || self.is_named(&["armv7-linux-android", "thumbv7neon"])
            }
            "loongarch64" => self.has_feature("d"),
            "riscv32" | "riscv64" => {
                self.has_feature("d")
                    || self.is_named(&["riscv32gc", "riscv64gc", "riscv64a", "riscv64-"])
            }
            "powerpc64" | "sparc64" | "wasm32" | "wasm64" => !self.name.is_empty(),
            _ => self.is_named(&["s390x-unknown-linux", "mips64-unknown", "mips64el-unknown"]),
        }
    }

    /// Whether the code for AVX-512 IFMA is built. It tests for the instructions at run time, and
    /// the fuzzers and Miri emulate them on any host with 64-bit words.
    /// `--cfg disable_dispatch_avx512` leaves the code out, here as in fearless_simd.
    fn builds_ifma(&self) -> bool {
        let is_set = |cfg: &str| std::env::var_os(format!("CARGO_CFG_{cfg}")).is_some();
        let has_64_bit_words = env_var("CARGO_CFG_TARGET_POINTER_WIDTH") == "64"
            && env_var("CARGO_CFG_CPUBITS") != "32";
        (self.arch == "x86_64" || is_set("FUZZING") || is_set("MIRI"))
            && has_64_bit_words
            && !is_set("DISABLE_DISPATCH_AVX512")
    }

    /// A microcontroller, where a table costs flash.
    fn is_small(&self) -> bool {
        env_var("CARGO_CFG_TARGET_POINTER_WIDTH") != "64" && ["none", "espidf"].contains(&&*self.os)
    }

    /// Whether the target may be a smart contract. Some hosts of those refuse a WebAssembly module
    /// that has any floating-point instruction.
    fn runs_smart_contracts(&self) -> bool {
        self.arch.starts_with("wasm") && ["unknown", "none"].contains(&&*self.os)
    }

    /// Whether `asm!` is stable here, though it was not in the oldest compiler that we support.
    fn has_recent_assembly(&self) -> bool {
        let stable_since = match &*self.arch {
            "loongarch32" => 91,
            "powerpc" | "powerpc64" => 95,
            _ => return false,
        };
        let version = ask_compiler("--version");
        let minor = version.split('.').nth(1).and_then(|minor| minor.parse().ok()).unwrap_or(0u32);
        // A nightly of version `stable_since` may predate the stabilisation, so it needs the next
        // version.
        minor >= stable_since + u32::from(version.contains("nightly") || version.contains("dev"))
    }
}
