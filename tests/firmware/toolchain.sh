# Defines `cross`, which is cargo for the Cortex-M targets, and installs what that needs.
# TOOLCHAIN=debian passes over rustup's targets.

targets=(thumbv6m-none-eabi thumbv7em-none-eabi)
need qemu-system-arm qemu-system-arm
need readelf binutils

if [ "${TOOLCHAIN-}" != debian ] && timeout 60 rustup target add "${targets[@]}" > /dev/null 2>&1; then
    echo "building with rustup's targets: $(rustc --version)"
    cross() { cargo "$@"; }
else
    # Debian's compiler has no linker for these targets, and rustup's has.
    need_core_source
    linker=$(echo "$(rustc --print sysroot)"/lib/rustlib/*/bin/rust-lld)
    export CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER=$linker CARGO_TARGET_THUMBV7EM_NONE_EABI_LINKER=$linker
    cross() { cargo_with_core "$@"; }
fi
