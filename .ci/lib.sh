# Sourced by the scripts that install what they need.

installer_lock=$(realpath "${BASH_SOURCE[0]}")

fail() {
    echo "error: $*" >&2
    exit 1
}

# skip CHECK: says that a check could not run here. `.ci/run` names each such check in its last line.
skip() {
    echo "skipped: $*"
    [ -z "${SKIPPED_CHECKS-}" ] || echo "$*" >> "$SKIPPED_CHECKS"
}

# Runs an installer. Jobs run side by side, and neither apt nor rustup can run beside itself.
one_at_a_time() {
    flock "$installer_lock" "$@"
}

# from_rustup ARGUMENT...: has rustup install something. It fails if that cannot be had, or if TOOLCHAIN names another source.
from_rustup() {
    [ "${TOOLCHAIN:-rustup}" = rustup ] && one_at_a_time timeout 300 rustup "$@" > /dev/null 2>&1
}

# need COMMAND PACKAGE...: installs the Debian packages unless COMMAND, a name or a path, is there.
need() {
    local command=$1 sudo=
    shift
    command -v "$command" > /dev/null || [ -e "$command" ] && return
    command -v apt-get > /dev/null || fail "$command is missing; on Debian it comes with: $*"
    [ "$(id -u)" = 0 ] || sudo=sudo
    one_at_a_time $sudo apt-get update -qq
    one_at_a_time $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" > /dev/null
}

# Defines `cargo_with_core`, which is cargo that builds `core` from source for the target. It uses
# rustup's copy of that source. Where that cannot be had, or with TOOLCHAIN=debian, it uses Debian's
# compiler. $core_rustc is the compiler that it uses.
need_core_source() {
    if from_rustup component add rust-src; then
        echo "building core with $(rustc --version)"
        core_rustc=rustc
        cargo_with_core() { RUSTC_BOOTSTRAP=1 cargo -Zbuild-std=core "$@"; }
    else
        need /usr/lib/rustlib/src/rust/library/core rustc-web cargo-web rust-web-src
        echo "building core with Debian's $(/usr/bin/rustc --version)"
        core_rustc=/usr/bin/rustc
        cargo_with_core() { RUSTC=$core_rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo -Zbuild-std=core "$@"; }
    fi
}

# bare_manifest CHECKOUT: prints its Cargo.toml without the tests and the workspace's members, for a copy of the library alone.
bare_manifest() {
    sed '/^\[\[test/,/^$/d; /^members = /d' "$1/Cargo.toml"
}

# without_build_script CHECKOUT: prints the Cargo option that puts in the library's place a copy with no
# build.rs, as another build system might compile it.
without_build_script() {
    mkdir -p target/no-script
    ln -sfn "$(realpath "$1/src")" target/no-script/src
    bare_manifest "$1" > target/no-script/Cargo.toml
    echo "--config=paths=['$PWD/target/no-script']"
}

# The linker for every target, which rustup's compiler has and Debian's does not.
rust_lld() {
    echo "$(rustc --print sysroot)"/lib/rustlib/*/bin/rust-lld
}
