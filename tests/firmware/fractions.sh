# Roots of fractions on small cores.

fraction_heading="| Root | Cortex-M0: instructions | Flash | Cortex-M4: instructions | Flash |\n|---|--:|--:|--:|--:|"

# fraction_row SUBJECT MOST_FLASH [ROUNDING]...: prints the worst of the roundings on each core, and notes
# those that miss their limits. A limit of 0 is none.
fraction_row() {
    local rounding most_flash most_instructions row="| $1 |"
    local -A instruction_limits=([$m0]=1100 [$m4]=330)
    for target in $m0 $m4; do
        most_flash=0 most_instructions=0
        for rounding in "${@:3}"; do
            measure "$1"
            most_flash=$((flash > most_flash ? flash : most_flash))
            most_instructions=$((instructions > most_instructions ? instructions : most_instructions))
        done
        row+=" $most_instructions | $most_flash |"
        (($2 == 0 || (most_flash <= $2 && most_instructions <= instruction_limits[$target]))) ||
            misses+=("$1 on $target: $most_instructions instructions in $most_flash bytes")
    done
    echo "$row"
}

check_fractions() {
    local target profile=release subject misses=()
    echo -e "$fraction_heading"
    fraction_row u16-q15 384 floor ceil nearest
    for subject in u32-inverse u16-q15-cbrt u16-mean; do fraction_row $subject 3072 floor ceil nearest; done
    fraction_row u32-inverse-of-one 3072 nearest
    fraction_row u32-scaled 3072 floor
    ((${#misses[@]} == 0)) || fail "$(printf '%s\n' "${misses[@]}")"
}

# The general way has no limits, and is slow to trace, so it runs only when it is named.
check_general() {
    local target profile=release
    echo -e "$fraction_heading"
    fraction_row u64-in-words 0 nearest
    fraction_row u64-any-way 0 nearest
}
