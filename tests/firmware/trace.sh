# Builds one subject of a probe, and follows it through QEMU an instruction at a time.

# build SUBJECT [RUSTC_OPTION]...: as $image. A subject such as u32-sqrt is one of the primitives',
# power-altimeter is one of the powers', and list-normalize-i16 is one of the lists'.
build() {
    local program=probe options=(--cfg "subject=\"$1\"")
    if [[ $1 = u[0-9]* ]]; then
        program=primitive options=(--cfg "width=\"${1%%-*}\"" --cfg "subject=\"${1#*-}\"" --cfg "rounding=\"${rounding-}\"")
    elif [[ $1 = power-* || $1 = list-* ]]; then
        program=${1%%-*} options=(--cfg "subject=\"${1#*-}\"")
    fi
    image=target/$target/$profile/$program
    cross rustc --bin $program -- "${options[@]}" "${@:2}"
}

cargo_config=$(dirname "$(realpath "${BASH_SOURCE[0]}")")/.cargo/config.toml

# qemu_command TARGET: prints the command that runs an image, without the image's name.
qemu_command() {
    sed -n "/^\[target.$1\]/,/^runner/s/^runner = \"\(.*\)\"/\1/p" "$cargo_config"
}

# emulate LOG_ITEMS: runs $image, and prints QEMU's log of every instruction. If $by_blocks is set, it logs only the
# first of each block. Every branch ends a block, so that tells the same path in far fewer lines.
emulate() {
    local runner step=(-singlestep)
    read -ra runner <<< "$(qemu_command "$target")"
    if [ -n "${by_blocks-}" ]; then
        step=()
    elif [[ $("${runner[0]}" -help) != *-singlestep* ]]; then
        step=(-one-insn-per-tb)
        [[ ${runner[0]} != *system* ]] || step=(-accel tcg,one-insn-per-tb=on)
    fi
    timeout 300 "${runner[0]}" "${step[@]}" -d "$1,nochain" -D /dev/stdout "${runner[@]:1}" "$image"
}

# For each input, prints the count of instructions between the marks and a hash of their addresses in
# order. The functions that they lie in go to $image.functions.
trace() {
    emulate exec | awk -v functions="$image.functions" '
        $5 == "mark" {
            if (!is_marking && is_inside) printf "%d %d\n", count, hash
            if (!is_marking) { is_inside = !is_inside; count = hash = 0; marks++ }
            is_marking = 1
            next
        }
        { is_marking = 0 }
        is_inside {
            # The field holds the address. Each is numbered when it is first seen.
            if (!($4 in number)) { number[$4] = ++addresses; seen[$5 == "" ? "unnamed" : $5] }
            count++; hash = (hash * 1000003 + number[$4]) % 2147483647
        }
        END { for (name in seen) print name > functions; if (!marks) exit 1 }'
}

# The greatest stack of any input, in bytes, on a Cortex-M.
peak_stack() {
    local mark
    mark=$(readelf -sW "$image" | awk '$8 == "mark" { print $2 }')
    emulate cpu | grep -F R15= | awk -v mark="R15=$(printf %08x $((0x$mark & ~1)))" '
        function value(field,  n, i) {
            if (field in known) return known[field]
            for (i = 5; i <= 12; i++) n = 16 * n + index("123456789abcdef", substr(field, i, 1))
            return known[field] = n
        }
        $4 == mark { is_inside = !is_inside; top = value($2) }
        is_inside && top - value($2) > peak { peak = top - value($2) }
        END { print peak; if (!peak) exit 1 }'
}

# Prints the flash of a subject and the instructions of its worst input.
figures() {
    local traces
    build "$1" && traces=$(trace) || fail "$1 did not run on $target"
    echo "$(size "$image" | awk 'NR == 2 { print $1 + $2 }') $(sort -n <<< "$traces" | tail -n 1 | cut -d ' ' -f 1)"
}

# Sets $flash and $instructions to those of a subject, less those of an image that does nothing with
# the same type.
declare -A baselines
measure() {
    local nothing=${1%%-*}-nothing base own
    [ -n "${baselines[$target $nothing]-}" ] || baselines[$target $nothing]=$(figures "$nothing")
    own=$(figures "$1")
    read -ra base <<< "${baselines[$target $nothing]}"
    read -ra own <<< "$own"
    flash=$((own[0] - base[0])) instructions=$((own[1] - base[1]))
}
