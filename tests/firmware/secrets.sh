# The constant-time calls, in each target's machine code.

# paths SUBJECT [RUSTC_OPTION]...: sets $paths to how many different paths its inputs take.
count_paths() {
    local traces
    build "$@" && traces=$(by_blocks=yes trace) && [ "$(wc -l <<< "$traces")" = 6 ] || fail "$1 did not run on $target"
    paths=$(sort -u <<< "$traces" | wc -l)
}

# The functions of the last trace that the linker could have taken from elsewhere. Those that copy
# and clear memory do not look at its contents, and no compiler can be kept from calling them. The
# linker's patch for an erratum of the Cortex-A53 is one of our own instructions, moved.
helpers() {
    grep -vE '^(_ZN|_R|program$|OUTLINED_FUNCTION|__CortexA53843419_|(__aeabi_)?mem(cpy|move|set|clr)[48]?$)' "$image.functions" || true
    grep compiler_builtins "$image.functions" | grep -vE '3mem|aeabi_mem' || true
}

# The long multiplications and the divisions in the functions of the last trace. Both end early on a Cortex-M3.
early_ending_instructions() {
    arm-none-eabi-objdump -d --no-show-raw-insn "$image" | awk '
        NR == FNR { ran["<" $0 ">:"]; next }
        />:$/ { name = $2; next }
        name in ran && $2 ~ /^[us](mull|mlal|div)/ { print name, $2 }
    ' "$image.functions" -
}

# one_path [RUSTC_OPTION]...
one_path() {
    local subject
    for subject in secret secret-words secret-wrapped secret-wide; do
        count_paths $subject "$@"
        [ -z "$(helpers)" ] || fail "$subject calls $(helpers)"
        [ $target != $m3 ] || [ -z "$(early_ending_instructions)" ] || fail "$subject runs $(early_ending_instructions)"
        ((paths == 1)) || fail "the path of $subject depends on its input"
    done
}

check_secrets() {
    local target profile paths libgcc
    need arm-none-eabi-gcc gcc-arm-none-eabi
    for target in $m0 $m3 $m4 $rv32 $aarch64 $i686; do
        for profile in release stock; do
            echo "$target, $profile profile: one path for every secret, through no helper"
            one_path
        done
        count_paths U256-sqrt-vartime
        ((paths > 1)) || fail "the traces did not tell variable time from constant"
    done

    target=$m3 profile=release
    count_paths helper-control
    [[ $(early_ending_instructions) = *umull* ]] || fail "the disassembly did not show the control's long multiplication"
    echo "$target: no long multiplication and no division"

    target=$m0
    echo "$target: the same with GCC's helpers"
    libgcc=(-L "$(dirname "$(arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -print-libgcc-file-name)")" -l static:-bundle=gcc)
    one_path "${libgcc[@]}"
    count_paths helper-control "${libgcc[@]}"
    [[ $(helpers) = *mul* ]] || fail "the functions did not show the control's multiplication"
    ((paths > 1)) || fail "the traces did not show that GCC's multiplication branches"

    echo "$target: the same with no build script"
    cargo_option=$(without_build_script ../..) one_path "${libgcc[@]}"
    grep -q no-script "$image.d" || fail "the copy with no build script was not the one built"
    target=$board
    echo "$target: the same under a name that tells nothing"
    one_path "${libgcc[@]}"
}
