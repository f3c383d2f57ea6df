# Defines the library aryabhata::aryabhata, for a project that adds this folder as a subdirectory.
# To cross-compile, first set ARYABHATA_RUST_TARGET to the Rust target. docs/c.md has an example.
cmake_minimum_required(VERSION 3.20)
project(aryabhata LANGUAGES C)

find_program(ARYABHATA_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)

set(target_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
set(cargo_options --release --locked --target-dir "${target_dir}")
if(ARYABHATA_RUST_TARGET)
    list(APPEND cargo_options --target "${ARYABHATA_RUST_TARGET}")
    string(APPEND target_dir "/${ARYABHATA_RUST_TARGET}")
elseif(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "To cross-compile aryabhata, set ARYABHATA_RUST_TARGET to the Rust target, such as "
        "thumbv6m-none-eabi for a Cortex-M0, or thumbv7em-none-eabihf for a Cortex-M4 with -mfloat-abi=hard.")
endif()
if(MSVC)
    set(cargo_archive "${target_dir}/release/aryabhata.lib")
else()
    set(cargo_archive "${target_dir}/release/libaryabhata.a")
endif()

# Cargo runs at every build, since only it knows whether the library is current.
add_custom_target(aryabhata_cargo
    COMMAND "${ARYABHATA_CARGO}" build --manifest-path "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml" ${cargo_options}
    BYPRODUCTS "${cargo_archive}"
    VERBATIM)

# Rust adds its own memcpy, sqrt, __aeabi_dmul and the like to every static library, and the linker would give those to
# the whole program. Making them local leaves the C toolchain's versions as the only ones.
set(archive "${CMAKE_CURRENT_BINARY_DIR}/libaryabhata.a")
if(CMAKE_OBJCOPY AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF" AND CMAKE_C_COMPILER_ID MATCHES "^(GNU|Clang)$")
    set(copy "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=aryabhata_*")
else()
    set(copy "${CMAKE_COMMAND}" -E copy)
endif()
add_custom_command(OUTPUT "${archive}"
    COMMAND ${copy} "${cargo_archive}" "${archive}"
    DEPENDS aryabhata_cargo "${cargo_archive}"
    VERBATIM)
add_custom_target(aryabhata_archive ALL DEPENDS "${archive}")

add_library(aryabhata STATIC IMPORTED GLOBAL)
add_library(aryabhata::aryabhata ALIAS aryabhata)
add_dependencies(aryabhata aryabhata_archive)
set_target_properties(aryabhata PROPERTIES
    IMPORTED_LOCATION "${archive}"
    INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include")

# Rust's objects say that they need no executable stack, and newlib's say nothing. GNU ld warns about that mixture.
if(CMAKE_SYSTEM_NAME MATCHES "^Generic" AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
    target_link_options(aryabhata INTERFACE "LINKER:-z,noexecstack")
endif()
