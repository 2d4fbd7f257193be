//! The value of a `pname`, whose length and meaning only the `pname` tells.

use glbegin_raster::{Rgba, Scalar};

use super::arg::{narrow, normalize};
use crate::constants::GL_INVALID_ENUM;
use crate::{Error, Result};

/// Up to four numbers, and the form of the call that gave them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Params {
    numbers: [f64; 4],
    len: usize,
    scalar: Scalar,
    is_vector: bool,
}

impl Params {
    pub(crate) fn new(given: &[f64], scalar: Scalar, is_vector: bool) -> Self {
        let numbers = std::array::from_fn(|at| given.get(at).map_or(0.0, |&number| narrow(number, scalar)));
        Self { numbers, len: given.len().min(4), scalar, is_vector }
    }

    fn require(&self, count: usize) -> Result {
        if count > 1 && !self.is_vector {
            return Err(Error::new(GL_INVALID_ENUM, "takes one number, but this parameter has more: use the v form"));
        }
        // Programs give three values for four so often that they must work.
        if self.len < count.min(3) { Err(Error::too_short(count, self.len, "numbers")) } else { Ok(()) }
    }

    pub fn number(&self) -> Result<f64> {
        self.require(1).map(|()| self.numbers[0])
    }

    pub fn float(&self) -> Result<f32> {
        self.number().map(|number| number as f32)
    }

    pub fn integer(&self) -> Result<i32> {
        self.number().map(|number| number.round() as i32)
    }

    pub fn constant(&self) -> Result<u32> {
        self.number().map(|number| number as i64 as u32)
    }

    pub fn boolean(&self) -> Result<bool> {
        self.number().map(|number| number != 0.0)
    }

    /// A position, direction or plane. A missing fourth number is 0.
    pub fn vector<const N: usize>(&self) -> Result<[f32; N]> {
        self.require(N).map(|()| std::array::from_fn(|at| self.numbers[at] as f32))
    }

    /// Integers are fractions of their range. A missing alpha is 1.
    pub fn color(&self) -> Result<Rgba> {
        self.require(4)?;
        Ok(std::array::from_fn(|at| if at < self.len { normalize(self.numbers[at], self.scalar) as f32 } else { 1.0 }))
    }
}

impl From<f32> for Params {
    fn from(number: f32) -> Self {
        Self::new(&[number.into()], Scalar::F32, false)
    }
}

impl From<u32> for Params {
    fn from(constant: u32) -> Self {
        Self::new(&[constant.into()], Scalar::I32, false)
    }
}

impl<const N: usize> From<[f32; N]> for Params {
    fn from(numbers: [f32; N]) -> Self {
        Self::new(&numbers.map(f64::from), Scalar::F32, true)
    }
}
