# Roots of primitives on small cores, beside their peers.

# The instructions and the flash of the cube root of a u64 in version 0.1.0, which it may not
# exceed. Where `core` is built from source, the Cortex-M0's takes more.
declare -A released=([$m0]="541 2084" [$m4]="106 1892" [$rv32]="164 2154")
((${#prebuilt[@]})) || released[$m0]="590 2084"

# Prints a row of the table, and fails if it misses its limits.
primitive_row() {
    local peer best= peers=
    for peer in ${2//,/ }; do
        measure "$1-$peer"
        peers+="${peers:+, }${peer/bit-/bit } $instructions in $flash"
        ((${best:-$instructions} < instructions)) || best=$instructions
    done
    measure "$1"
    echo "| ${cores[$target]} | ${1/-/ } | $instructions | $flash | $(awk "BEGIN { printf \"%.1f\", $best / $instructions }") | $peers |"

    local most_instructions=$best most_flash=256
    case $1 in
        u64-sqrt) most_instructions=$((best * 10 / 12)) most_flash=512 ;;
        *-sqrt) most_instructions=$((best * 10 / 12)) ;;
        u64-cbrt) read -r most_instructions most_flash <<< "${released[$target]}" ;;
    esac
    ((instructions <= most_instructions && flash <= most_flash)) ||
        misses+=("$1 on $target: $instructions instructions in $flash bytes, over $most_instructions in $most_flash")
}

check_primitives() {
    local target profile=release width misses=()
    echo -e "| Core | Root | Instructions | Flash | Ratio | Peers: instructions in bytes |\n|---|---|--:|--:|--:|---|"
    for target in $m0 $m4 $rv32; do
        for width in u16 u32 u64; do primitive_row $width-sqrt core,num-integer,bit-loop; done
        for width in u16 u32 u64; do primitive_row $width-cbrt num-integer,bit-loop; done
    done
    ((${#misses[@]} == 0)) || fail "$(printf '%s\n' "${misses[@]}")"
}
