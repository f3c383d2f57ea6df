//! The entry to the multiword algorithms: from [`Magnitude`]s to a [`Problem`] and an arena, and
//! from the solution back to a `Magnitude`.

use core::borrow::Borrow;
use core::marker::PhantomData;

use super::factors::{Factors, List, Magnitudes};
use super::problem::{Problem, Request, Solution};
use super::rounding::Rest;
use super::solver::{self, RATIONAL_WIDTHS};
use super::{exact, own_arithmetic};
use crate::arith::arena::{Arena, Buffer, Memory};
use crate::arith::inlined;
use crate::arith::magnitude::Magnitude;
use crate::arith::word::{W, Word};
use crate::error::Error;
use crate::integer::own_arithmetic::may_need_own_arithmetic;

/// A multiword algorithm, or a choice among them.
pub(super) type Solver = for<'a> fn(&Problem, Arena<'a>) -> Result<Solution<'a>, Error>;

/// The [`Solver`] for any ratio: Newton's iteration where that suits, and otherwise
/// [`solver::solve`].
pub(super) fn solve<'a>(problem: &Problem, arena: Arena<'a>) -> Result<Solution<'a>, Error> {
    #[cfg(has = "fft")]
    if arena.may_allocate()
        && problem.len() >= crate::arith::thresholds::RECIPROCAL_ROOT
        && problem.root_bits()?.is_some()
        && let Ok(solution) = super::newton::solve_in_binary(problem)
    {
        return Ok(solution);
    }
    solver::solve(problem, arena)
}

/// [`solve`] for a ratio that is held in words. `width` is as for [`Problem::new`].
pub(super) fn solve_ratio<'a>(
    [numerator, denominator]: [&[Word]; 2],
    request: &Request,
    width: Option<usize>,
    arena: Arena<'a>,
) -> Result<Solution<'a>, Error> {
    let denominator = Factors::of_number(denominator).ok_or(Error::DivisionByZero)?;
    match Factors::of_number(numerator) {
        Some(numerator) => solve(&Problem::new(request, &numerator, &denominator, width), arena),
        None => Ok(Solution { floor: Buffer::Borrowed(&mut []), rest: Rest::Zero }),
    }
}

/// Whether the exact algorithm suits any `count` factors of type `M`: the longest possible
/// radicand is worth computing exactly, and its scratch fits the type's stack capacity.
#[inline(always)]
pub(super) fn always_suits_exact<M: Magnitude>(count: usize, request: &Request) -> bool {
    let Some(width) = M::STATIC_WIDTH else { return false };
    let (numer, denom) = request.bits(count as u64 * width as u64, width as u64);
    let bits = numer.saturating_add(request.doubling_shift()).max(denom);
    let len = usize::try_from(bits / W as u64 + 1).unwrap_or(usize::MAX);
    let root_len =
        usize::try_from(bits / request.exponent.q() / W as u64 + 1).unwrap_or(usize::MAX);
    exact::scratch(len) <= M::stack_capacity(RATIONAL_WIDTHS)
        && solver::may_prefer_exact(len, root_len)
}

/// [`write_power_by`] with a function pointer, so that all the callers for one type share one
/// compiled copy.
#[inline(always)]
pub(super) fn write_power<M: Magnitude>(
    root: &mut M,
    operands: (&M, Option<&M>),
    request: &Request,
    solver: Solver,
) -> Result<Rest, Error> {
    write_power_by(root, operands, request, solver)
}

/// Writes the rounded power of `n / divisor` to `root`, in the width of the wider operand. Returns
/// the rest that was rounded away. The divisor is not zero.
#[inline(never)]
pub(super) fn write_power_by<M: Magnitude>(
    root: &mut M,
    (n, divisor): (&M, Option<&M>),
    request: &Request,
    solver: impl for<'a> FnOnce(&Problem, Arena<'a>) -> Result<Solution<'a>, Error>,
) -> Result<Rest, Error> {
    *root = divisor.map_or_else(M::zero, M::zero_like);
    root.widen_to(n);
    *root = root.zero_like().measured();
    let (width, has_operands) = (root.width(), request.exponent.p() != 0);

    // x^0 = 1 even for x = 0, so with p = 0 the operands are left out. An operand that is left out
    // is still read, so that there is only one copy of the inlined solver.
    let outcome = if exceeds_stack(n, root) || divisor.is_some_and(|n| exceeds_stack(n, root)) {
        Err(Error::WorkingTooLarge)
    } else {
        n.read(inlined!(|a| divisor.unwrap_or(n).read(inlined!(|b| {
            let a = if has_operands { Factors::of_number(a) } else { Some(Factors::NONE) };
            let has_divisor = has_operands && divisor.is_some();
            let b = if has_divisor { Factors::of_number(b) } else { Some(Factors::NONE) };
            let (Some(a), Some(b)) = (a, b) else { return Ok(Rest::Zero) };
            write_solution(root, &Problem::new(request, &a, &b, width), solver)
        }))))
    };
    if lacks_heap(root) && outcome == Err(Error::WorkingTooLarge) {
        let (n, divisor) = (Some(n).filter(|_| has_operands), divisor.filter(|_| has_operands));
        *root = own_arithmetic::rounded_power(n.into_iter(), divisor, request)?;
        return Ok(Rest::BelowHalf);
    }
    outcome
}

/// The rounded root of the product of a list, which may be long, in the width of its widest factor.
/// With `ALWAYS_EXACT` only the exact algorithm is linked.
#[inline(never)]
#[allow(clippy::redundant_closure, reason = "a bare function is called through a shim")]
pub(super) fn root_of_product<M: Magnitude, const ALWAYS_EXACT: bool>(
    factors: impl Iterator<Item: Borrow<M>> + Clone,
    request: &Request,
) -> Result<M, Error> {
    let mut root = M::zero();
    factors.clone().for_each(|n| root.widen_to(n.borrow()));
    let mut root = root.zero_like().measured();

    let list = Magnitudes(factors.clone(), PhantomData::<M>);
    let Some(numer) = Factors::new(&list, factors.clone().map(|n| n.borrow().bits())) else {
        return Ok(root);
    };
    let denom = Factors::NONE;
    let problem = &Problem::new(request, &numer, &denom, root.width());
    let outcome = if lacks_heap(&root) && factors.clone().any(|n| exceeds_stack(n.borrow(), &root))
    {
        Err(Error::WorkingTooLarge)
    } else if ALWAYS_EXACT {
        write_solution(
            &mut root,
            problem,
            inlined!(|problem, arena| exact::solve_inline(problem, arena)),
        )
    } else {
        write_solution(&mut root, problem, solver::solve)
    };
    if lacks_heap(&root) && outcome == Err(Error::WorkingTooLarge) {
        return own_arithmetic::rounded_power(factors, None, request);
    }
    outcome.map(|_| root)
}

/// Runs `solver` in the stack capacity of `M`, and rounds its solution into `root`, which is zero.
#[inline(always)]
fn write_solution<M: Magnitude, L: List + ?Sized>(
    root: &mut M,
    problem: &Problem<L>,
    solver: impl for<'a> FnOnce(&Problem<L>, Arena<'a>) -> Result<Solution<'a>, Error>,
) -> Result<Rest, Error> {
    M::with_arena::<RATIONAL_WIDTHS, _>(
        exact::scratch(problem.len()),
        root.memory(),
        inlined!(|arena| {
            let solution = solver(problem, arena)?;
            let rest = solution.rest;
            let fits = root.assign(&solution.rounded(problem.request.direction));
            fits.then_some(rest).ok_or(Error::ResultTooLarge)
        }),
    )
}

/// Whether `root` is of a type on the heap, in a build that cannot use the heap itself. What does
/// not fit the stack is then left to [`own_arithmetic`].
#[inline(always)]
fn lacks_heap<M: Magnitude>(root: &M) -> bool {
    may_need_own_arithmetic::<M>() && root.memory() == Memory::Heap
}

/// Whether an operand is too long even to be read as words.
#[inline(always)]
fn exceeds_stack<M: Magnitude>(operand: &M, root: &M) -> bool {
    lacks_heap(root) && operand.bits() > (M::stack_capacity(1) * W) as u64
}
