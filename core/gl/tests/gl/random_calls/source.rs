//! Values from bytes: mostly ones that a call accepts, and now and then the worst there are.

use glbegin_gl::Scalar;
use glbegin_gl::constants::*;
use glbegin_gl::registry::CONSTANTS;

const HARD_INTEGERS: [f64; 10] =
    [-1.0, -70.0, 255.0, 256.0, 4096.0, 16_385.0, 65_536.0, i32::MAX as f64, i32::MIN as f64, u32::MAX as f64];
const HARD_REALS: [f64; 12] =
    [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 3e38, -3e38, 1e300, 1e-40, -0.0, 1e9, -1e6, 180.0, 1e-6];

/// Constants that are passed as numbers: as the value of a `pname`, and as an internal format.
#[rustfmt::skip]
pub(super) const SETTINGS: &[u32] = &[
    GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR,
    GL_LINEAR_MIPMAP_LINEAR, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT,
    GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT,
    GL_DOT3_RGB, GL_DOT3_RGBA, GL_TEXTURE, GL_TEXTURE1, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_SRC_COLOR,
    GL_ONE_MINUS_SRC_ALPHA, GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP,
    GL_EXP, GL_EXP2, GL_FOG_COORD, GL_FRAGMENT_DEPTH, GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR,
    GL_COMPARE_R_TO_TEXTURE, GL_LEQUAL, GL_GREATER, GL_INTENSITY, GL_ALPHA, GL_LOWER_LEFT,
];
#[rustfmt::skip]
pub(super) const FORMATS: &[u32] = &[
    1, 2, 3, 4, GL_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA, GL_R3_G3_B2, GL_RGBA16, GL_SRGB8_ALPHA8, GL_COMPRESSED_RGB,
    GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F, GL_DEPTH24_STENCIL8,
];

/// Gives zeros once its bytes run out.
pub(super) struct Source<'a>(&'a [u8]);

impl<'a> Source<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or_default()
    }

    fn word(&mut self) -> u32 {
        u32::from_le_bytes(std::array::from_fn(|_| self.byte()))
    }

    pub(super) fn below(&mut self, count: usize) -> usize {
        (if count <= 256 { self.byte().into() } else { self.word() as usize }) % count
    }

    /// True once in `odds`.
    pub(super) fn chance(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Up to a little over one tile.
    pub(super) fn side(&mut self) -> u32 {
        1 + self.below(80) as u32
    }

    pub(super) fn constant(&mut self, likely: &[u32]) -> u32 {
        if likely.is_empty() || self.chance(16) { self.pick(CONSTANTS).1 } else { self.pick(likely) }
    }

    /// Bytes into a buffer object.
    pub(super) fn offset(&mut self) -> usize {
        let hard = [1, 4095, i32::MAX as usize, isize::MAX as usize, usize::MAX];
        if self.chance(8) { self.pick(&hard) } else { self.pick(&[0, 0, 0, 4, 8, 24, 64]) }
    }

    pub(super) fn mask(&mut self) -> u32 {
        let buffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        self.word() & self.pick(&[buffers, u32::MAX])
    }

    pub(super) fn number(&mut self, scalar: Scalar) -> f64 {
        let is_real = matches!(scalar, Scalar::F32 | Scalar::F64);
        match (self.below(32), is_real) {
            (31, true) => self.pick(&HARD_REALS),
            (31, false) => self.pick(&HARD_INTEGERS),
            (30, true) => f32::from_bits(self.word()).into(),
            (27.., _) => self.below(80) as f64,
            (12.., true) => f64::from(self.byte() as i8) / 96.0,
            (12.., false) => self.below(9) as f64,
            (small, _) => (small % 2) as f64,
        }
    }

    pub(super) fn components(&mut self) -> [f32; 4] {
        let [x, y, z, w] = std::array::from_fn(|_| self.number(Scalar::F32) as f32);
        [x, y, z, if self.chance(8) { w } else { 1.0 }]
    }

    /// Usually `count` of them.
    pub(super) fn numbers(&mut self, scalar: Scalar, count: usize) -> Vec<f64> {
        let count = if self.chance(16) { self.below(count + 2) } else { count };
        (0..count).map(|_| self.number(scalar)).collect()
    }

    /// Data of any length, from a few numbers that repeat.
    pub(super) fn run(&mut self, scalar: Scalar) -> Vec<f64> {
        let length = self.pick(&[0, 1, 7, 64, 64, 300, 300, 4096]);
        self.numbers(scalar, 11).into_iter().cycle().take(length).collect()
    }
}
