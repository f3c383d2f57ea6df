fn main() {
    println!("cargo::rerun-if-changed=src/undefined.c");
    cc::Build::new().file("src/undefined.c").compile("undefined");
}
