//! The command's peer: `gmp-digits K PLACES` prints the `K`-th root of 2 to `PLACES` decimal
//! places, by GMP.

use std::error::Error;
use std::io::Write;

use rug::{Complete, Integer};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Result<Vec<u32>, _> =
        std::env::args().skip(1).map(|text| text.parse()).collect();
    let [k, places] = arguments?[..] else { return Err("usage: gmp-digits K PLACES".into()) };
    let n: Integer = Integer::u_pow_u(10, k * places).complete() << 1;
    let digits = if k == 2 { n.sqrt() } else { n.root(k) }.to_string();
    Ok(writeln!(std::io::stdout(), "{}.{}", &digits[..1], &digits[1..])?)
}
