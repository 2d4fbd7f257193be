//! How much a pointer covers, for a binding whose pointers do not say.
//!
//! A row may give the length in brackets after the parameter. Otherwise it follows from the row's other parameters:
//! the `pname` tells how many values there are, and the `Count` how many elements.

use glbegin_raster::Scalar;

use super::{Args, Command};
use crate::Context;
use crate::constants::*;
use crate::table::{Arg, Kind, Param, scalar_of};

/// How many values a `pname` takes when it is set.
fn value_count(pname: u32) -> usize {
    match pname {
        GL_AMBIENT
        | GL_DIFFUSE
        | GL_SPECULAR
        | GL_EMISSION
        | GL_AMBIENT_AND_DIFFUSE
        | GL_POSITION
        | GL_LIGHT_MODEL_AMBIENT
        | GL_FOG_COLOR
        | GL_OBJECT_PLANE
        | GL_EYE_PLANE
        | GL_TEXTURE_ENV_COLOR
        | GL_TEXTURE_BORDER_COLOR => 4,
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

/// A length as a row writes it. A negative one is 0, since the command refuses it and reads nothing.
pub fn stated(length: impl TryInto<usize>) -> usize {
    length.try_into().unwrap_or(0)
}

impl Command {
    /// The length of the slice to pass for the parameter at `place`: numbers for [`Arg::Numbers`], bytes for
    /// [`Arg::Bytes`] and [`Arg::Out`], pointers for [`Arg::Pointers`], and elements for a [`Kind::Sink`].
    ///
    /// `args` need hold only the numbers. The answer is `None` for what is no pointer, and for a [`Kind::Array`],
    /// whose length only a draw tells.
    pub fn length(&self, place: usize, gl: &Context, args: &[Arg<'_>]) -> Option<usize> {
        let param = self.params.get(place)?;
        if let Some(length) = self.stated_length(param.name, gl, args) {
            return Some(length);
        }
        let count = || self.number_of(args, |kind, _| kind == Kind::Count).map(|count| count as usize);
        match param.kind {
            Kind::Vector { max, .. } => Some(max),
            Kind::Parameters(_) => Some(value_count(self.number_of(args, |_, name| name == "pname")? as u32)),
            Kind::Numbers(_) | Kind::DataRuns | Kind::Sink(_) => count(),
            Kind::Data(scalar) => Some(count()?.saturating_mul(self.element_size(scalar, args))),
            _ => None,
        }
    }

    /// The bytes of the data that is at `index` among a [`Kind::DataRuns`], once `args` has the counts before it.
    pub fn run_length(&self, index: usize, args: &[Arg<'_>]) -> usize {
        let count = args.iter().find_map(|arg| if let Arg::Numbers(counts) = arg { counts.get(index) } else { None });
        count.map_or(0, |&count| (count as usize).saturating_mul(self.element_size(None, args)))
    }

    fn stated_length(&self, name: &str, gl: &Context, args: &[Arg<'_>]) -> Option<usize> {
        let length_of = self.family.length_of?;
        let blank = |(param, arg): (&Param, &Arg<'_>)| match (param.kind, arg) {
            (kind, &Arg::Number(number)) if kind.is_scalar() => Arg::Number(number),
            (Kind::Numbers(_), _) => Arg::Numbers(&[]),
            _ => Arg::Null,
        };
        let padded = args.iter().chain(std::iter::repeat_with(|| &Arg::Null));
        let mut numbers: Vec<_> = self.params.iter().zip(padded).map(blank).collect();
        length_of(gl, &mut Args::new(self, &mut numbers), name)
    }

    fn number_of(&self, args: &[Arg<'_>], is_wanted: impl Fn(Kind, &str) -> bool) -> Option<f64> {
        let place = self.params.iter().position(|param| is_wanted(param.kind, param.name))?;
        if let Arg::Number(number) = args.get(place)? { Some(*number) } else { None }
    }

    /// In bytes. Data of a type that the command will refuse has none.
    fn element_size(&self, scalar: Option<Scalar>, args: &[Arg<'_>]) -> usize {
        match self.number_of(args, |kind, _| kind == Kind::Type).map(|number| number as u32) {
            Some(GL_2_BYTES) => 2,
            Some(GL_3_BYTES) => 3,
            Some(GL_4_BYTES) => 4,
            data_type => scalar.or(data_type.and_then(scalar_of)).map_or(0, Scalar::size),
        }
    }
}
