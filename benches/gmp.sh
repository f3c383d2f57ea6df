# Builds GMP for this processor and MPFR on it, once, and defines `cargo_with_gmp`, which links them. $GMP_CODE says
# which of its code that is. GMP_CPU overrides the choice, with a name that GMP's `configure` knows.
#
# The build that gmp-mpfr-sys makes by itself chooses its code at run time, and on a processor newer
# than GMP it falls back to baseline x86-64, whose products take up to half as long again.

need m4 m4
need make make
need cc gcc
need objdump binutils

gmp_source() {
    local manifest
    manifest=$(cargo metadata --locked --format-version 1 --manifest-path benches/Cargo.toml |
        grep -oP '"manifest_path":"\K[^"]*/gmp-mpfr-sys-[^"]*')
    echo "${manifest%/*}"/gmp-*-c
}

# GMP's own guess, unless that is older than the processor's instructions show it to be.
gmp_cpu() {
    local guess
    guess=$(cd "$(mktemp -d)" && sh "$1/config.guess")
    case $guess in
        zen* | broadwell* | skylake* | kabylake* | icelake* | tigerlake* | rocketlake* | alderlake*) ;;
        *) if grep -qsw adx /proc/cpuinfo; then
            grep -q AuthenticAMD /proc/cpuinfo && guess=zen3-${guess#*-} || guess=skylake-${guess#*-}
        fi ;;
    esac
    echo "${GMP_CPU:-${guess%%-*}}-${guess#*-}"
}

source=$(gmp_source)
cpu=$(gmp_cpu "$source")
gmp=$PWD/benches/target/gmp/$cpu
if [ ! -e "$gmp/lib/libgmp.a" ]; then
    echo "building GMP for $cpu" >&2
    mkdir -p "$gmp/build"
    (cd "$gmp/build" && sh "$source/configure" --build="$cpu" --prefix="$gmp" --disable-shared --with-pic &&
        make -j "$(nproc)" && make install) > "$gmp/log" 2>&1 || fail "GMP did not build; see $gmp/log"
fi
if [ ! -e "$gmp/lib/libmpfr.a" ]; then
    echo "building MPFR on that GMP" >&2
    mkdir -p "$gmp/mpfr"
    (cd "$gmp/mpfr" && sh "${source%/*}"/mpfr-*-c/configure --prefix="$gmp" --with-gmp-build="$gmp/build" \
        --disable-shared --with-pic --disable-maintainer-mode && make -C src -j "$(nproc)" install) \
        > "$gmp/mpfr/log" 2>&1 || fail "MPFR did not build; see $gmp/mpfr/log"
fi
export GMP_CODE="built for ${cpu%%-*}, with the code in $(grep -oP '^ *MPN_PATH=" *\K[^"]*' "$gmp/log")"

cargo_with_gmp() {
    C_INCLUDE_PATH=$gmp/include LIBRARY_PATH=$gmp/lib RUSTFLAGS="${RUSTFLAGS-} -L native=$gmp/lib" \
        cargo "$1" --quiet --locked --release --manifest-path benches/Cargo.toml --features tuned-gmp "${@:2}"
}

# need_tuned_gmp PROGRAM: fails if the products that it really links leave this processor's `mulx` unused.
need_tuned_gmp() {
    grep -qsw bmi2 /proc/cpuinfo || return 0
    [[ $(objdump --disassemble=__gmpn_mul_basecase "$1") = *mulx* ]] ||
        fail "GMP is $GMP_CODE, which is baseline code for this processor; no figure is taken from that"
}
