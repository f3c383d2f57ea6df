use super::*;
use crate::arith::arena::Memory;
use crate::arith::word::from_u128;

#[test]
fn a_prime_is_divided_out_as_often_as_it_comes() {
    for (prime, rest) in [(3, 1), (3, 7 * 257), (5, 81), (65_521, 2), (4_294_967_291, 1)] {
        for count in 0..=(u128::MAX / rest).ilog(prime) {
            let (mut n, scratch) = (from_u128(prime.pow(count) * rest), &mut [0; 40]);
            let found = divide_out(&mut n, prime as Word, Arena::new(scratch, Memory::Stack));
            assert_eq!((found, n), (Some(count.into()), from_u128(rest)));
        }
    }
}
