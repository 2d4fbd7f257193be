//! Takes a command's fast path, if the call is a few plain numbers.
//!
//! It knows no errors. It leaves any other arguments to the general path, which takes every spelling.

use std::cell::RefCell;

use glbegin_gl::Context;
use glbegin_gl::table::{Arg, Command, Counts, Fast, FastPath};

use crate::raw::{Progress, Value};

/// After the leading ones.
const MOST_NUMBERS: usize = 4;

/// The numbers in `arguments`, filled up with the defaults, and how many there were.
#[inline(always)]
fn numbers(counts: &Counts, arguments: &[Value]) -> Option<([f64; MOST_NUMBERS], usize)> {
    let (values, counts) = match arguments {
        [only] if !counts.in_vector.is_empty() && only.number().is_none() => {
            (only.short_sequence(MOST_NUMBERS)?, &counts.in_vector)
        }
        _ => (arguments, &counts.loose),
    };
    if !counts.contains(&values.len()) || values.len() > MOST_NUMBERS {
        return None;
    }
    // Each is written out, so that all four stay in registers.
    let number = |at: usize| values.get(at).map_or(Some(Fast::DEFAULTS[at].into()), Value::number);
    Some(([number(0)?, number(1)?, number(2)?, number(3)?], values.len()))
}

#[inline(always)]
pub(crate) fn direct(
    attribute: Fast,
    counts: &Counts,
    context: &RefCell<Context>,
    arguments: &[Value],
) -> Option<Progress> {
    let (numbers, _) = numbers(counts, arguments)?;
    let gl = &mut *context.borrow_mut();
    gl.submit_fast(attribute, numbers.map(|number| number as f32));
    Some(progress(gl))
}

#[inline(always)]
pub(crate) fn direct_to_unit(counts: &Counts, context: &RefCell<Context>, arguments: &[Value]) -> Option<Progress> {
    let (target, rest) = arguments.split_first()?;
    direct(Fast::of_unit(target.number()? as u32)?, counts, context, rest)
}

#[inline(always)]
pub(crate) fn through_row(command: &Command, context: &RefCell<Context>, arguments: &[Value]) -> Option<Progress> {
    let FastPath::Row { leading, ref counts } = command.fast_path else { return None };
    let (scalars, rest) = arguments.split_at_checked(leading)?;
    let mut args: [Arg<'_>; FastPath::MOST_PARAMS] = Default::default();
    for (arg, value) in args.iter_mut().zip(scalars) {
        *arg = Arg::Number(value.number()?);
    }
    let vector;
    if !(rest.is_empty() && counts.in_vector.is_empty()) {
        vector = numbers(counts, rest)?;
        args[leading] = Arg::Numbers(&vector.0[..vector.1]);
    }
    let gl = &mut *context.borrow_mut();
    // A command that refuses its arguments has not run.
    command.call(gl, &mut args).ok().map(|_| progress(gl))
}

#[inline(always)]
fn progress(gl: &Context) -> Progress {
    if gl.has_report() { Progress::Reported } else { Progress::Done }
}
