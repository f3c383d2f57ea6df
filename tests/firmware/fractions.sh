# Roots of fractions on small cores.

fraction_heading="| Root | Cortex-M0: instructions | Flash | Cortex-M4: instructions | Flash |\n|---|--:|--:|--:|--:|"

# fraction_row SUBJECT LIMITS [ROUNDING]...: prints the worst of the roundings on each core, and notes those that
# miss their limits. Those are the flash and the instructions on each core, between commas, or else empty.
fraction_row() {
    local rounding most_flash most_instructions row="| $1 |" limits=(${2//,/ })
    local -A instruction_limits=([$m0]=${limits[1]-} [$m4]=${limits[2]-})
    for target in $m0 $m4; do
        most_flash=0 most_instructions=0
        for rounding in "${@:3}"; do
            measure "$1"
            most_flash=$((flash > most_flash ? flash : most_flash))
            most_instructions=$((instructions > most_instructions ? instructions : most_instructions))
        done
        row+=" $most_instructions | $most_flash |"
        [ -z "$2" ] || ((most_flash <= limits[0] && most_instructions <= instruction_limits[$target])) ||
            misses+=("$1 on $target: $most_instructions instructions in $most_flash bytes")
    done
    echo "$row"
}

check_fractions() {
    local target profile=release subject misses=() short=3072,1100,330
    echo -e "$fraction_heading"
    fraction_row u16-q15 384,1100,330 floor ceil nearest
    for subject in u32-inverse u16-q15-cbrt u16-mean; do fraction_row $subject $short floor ceil nearest; done
    fraction_row u32-inverse-of-one $short nearest
    fraction_row u32-scaled $short floor
    fraction_row u32-inverse-by-pow $short floor ceil nearest
    fraction_row u32-norm-i16 384,150,50 nearest
    fraction_row u64-norm-i32 768,600,100 nearest
    fraction_row u16-rms-i16 2560,1200,600 nearest
    ((${#misses[@]} == 0)) || fail "$(printf '%s\n' "${misses[@]}")"
}

# A power that is not hard to round, to nearest. Each subject's inputs include 0, 1 and full scale.
check_powers() {
    local target profile=release subject misses=()
    echo -e "$fraction_heading"
    fraction_row power-f32-sqrt 768,500,150 nearest
    fraction_row power-f32-cbrt 5120,3000,1000 nearest
    fraction_row power-f32-rsqrt 3072,3000,1000 nearest
    fraction_row power-f64-sqrt 2048,2200,600 nearest
    for subject in f32-gamma f32-altimeter; do fraction_row power-$subject 8192,8000,4000 nearest; done
    for subject in gamma-u8 gamma-u16 altimeter degree-12 degree-12-ratio q31-cbrt three-halves sqrt-ratio; do
        fraction_row power-$subject 6144,8000,4000 nearest
    done
    for subject in run-time run-time-base run-time-fixed; do fraction_row power-$subject 12288,12000,6000 nearest; done
    fraction_row power-interest 10240,160000,50000 nearest
    # A table of 8192 bytes, which the compiler computes, links no code.
    fraction_row power-table 8240,12,12 nearest
    # The peer has no limits, so it is measured only when this part is named.
    for subject in ${named_parts:+sqrtf cbrtf rsqrt sqrt powf}; do fraction_row "power-libm-$subject" "" nearest; done
    ((${#misses[@]} == 0)) || fail "$(printf '%s\n' "${misses[@]}")"
}

# Unit vectors that are not hard to round, and standard deviations of 64 values, to nearest.
check_lists() {
    local target profile=release subject misses=()
    echo -e "$fraction_heading"
    fraction_row list-normalize-i16 3072,2500,600 nearest
    fraction_row list-normalize-i32 5120,8000,2000 nearest
    for subject in std-dev-i16{,-decimal,-whole}; do fraction_row list-$subject 4096,4000,1500 nearest; done
    # These have no limits, so they are measured only when this part is named.
    for subject in ${named_parts:+std-dev-i32 hard-normalize-i32}; do fraction_row "list-$subject" "" nearest; done
    ((${#misses[@]} == 0)) || fail "$(printf '%s\n' "${misses[@]}")"
}

# Powers that are hard to round, and the multiword algorithms. They have no limits, and are slow to trace, so this
# runs only when it is named.
check_slow-powers() {
    local target profile=release subject
    echo -e "$fraction_heading"
    for subject in $(grep -oE '^ +"slow-[^"]+' src/bin/power.rs | tr -d ' "'); do
        fraction_row "power-$subject" "" nearest
    done
}
