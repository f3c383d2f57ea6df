# Defines `cross`, which is cargo for $target and $profile, and installs what that needs.
# TOOLCHAIN=debian passes over rustup's targets.

m0=thumbv6m-none-eabi m3=thumbv7m-none-eabi m4=thumbv7em-none-eabi rv32=riscv32imc-unknown-none-elf
aarch64=aarch64-unknown-none i686=i686-unknown-linux-gnu big_endian=armebv7r-none-eabi
# The Cortex-M0 again, described in a file whose name suggests a greater core.
board=armv6m-board
declare -A cores=([$m0]=Cortex-M0 [$m4]=Cortex-M4 [$rv32]=RV32IMC)

need qemu-system-arm qemu-system-arm
need qemu-riscv32 qemu-user
need readelf binutils
need_core_source >&2
export CARGO_TARGET_DIR=target

# These are built as users build them, on rustup's `core`, if that can be had.
prebuilt=("$m0" "$m3" "$m4" "$rv32" "$aarch64")
from_rustup target add "${prebuilt[@]}" || prebuilt=()

# cross COMMAND [ARGUMENT]...: $cargo_option, if it is set, is one more argument.
cross() {
    local options=("$1" --quiet --locked --profile "$profile" ${cargo_option:+"$cargo_option"}
        --config "target.$target.linker='$(rust_lld)'")
    if [ "$target" = $board ]; then
        RUSTC_BOOTSTRAP=1 $core_rustc -Zunstable-options --print target-spec-json --target $m0 > target/$board.json
        options=(-Zjson-target-spec "${options[@]}" --target target/$board.json "${@:2}")
    else
        options+=(--target "$target" "${@:2}")
    fi
    if [[ " ${prebuilt[*]} " = *" $target "* ]]; then
        cargo "${options[@]}"
    else
        # RUSTC_BOOTSTRAP is set for these builds alone, and in one build directory each change of it would rebuild syn.
        CARGO_BUILD_BUILD_DIR=target/with-core cargo_with_core -Zbuild-std-features=compiler-builtins-mem "${options[@]}"
    fi
}
