//! Which components a colour pixel has, and making them up to RGBA and back (table 3.6).

/// The components of a colour pixel, in their order in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Components {
    Red,
    Green,
    Blue,
    Alpha,
    Rgb,
    Rgba,
    Bgr,
    Bgra,
    Luminance,
    LuminanceAlpha,
}

impl Components {
    pub(super) fn count(self) -> usize {
        match self {
            Self::Red | Self::Green | Self::Blue | Self::Alpha | Self::Luminance => 1,
            Self::LuminanceAlpha => 2,
            Self::Rgb | Self::Bgr => 3,
            Self::Rgba | Self::Bgra => 4,
        }
    }

    /// Makes each group of `elements` up to RGBA, and stores what `finish` makes of that.
    #[inline(always)]
    pub(super) fn expand<T: Copy>(
        self,
        elements: &[T],
        [zero, one]: [T; 2],
        pixels: &mut [u32],
        finish: impl Fn([T; 4]) -> u32,
    ) {
        #[inline(always)]
        fn each<T: Copy, const N: usize>(elements: &[T], pixels: &mut [u32], convert: impl Fn([T; N]) -> u32) {
            for (pixel, &group) in pixels.iter_mut().zip(elements.as_chunks().0) {
                *pixel = convert(group);
            }
        }
        match self {
            Self::Red => each(elements, pixels, |[r]| finish([r, zero, zero, one])),
            Self::Green => each(elements, pixels, |[g]| finish([zero, g, zero, one])),
            Self::Blue => each(elements, pixels, |[b]| finish([zero, zero, b, one])),
            Self::Alpha => each(elements, pixels, |[a]| finish([zero, zero, zero, a])),
            Self::Rgb => each(elements, pixels, |[r, g, b]| finish([r, g, b, one])),
            Self::Rgba => each(elements, pixels, finish),
            Self::Bgr => each(elements, pixels, |[b, g, r]| finish([r, g, b, one])),
            Self::Bgra => each(elements, pixels, |[b, g, r, a]| finish([r, g, b, a])),
            Self::Luminance => each(elements, pixels, |[l]| finish([l, l, l, one])),
            Self::LuminanceAlpha => each(elements, pixels, |[l, a]| finish([l, l, l, a])),
        }
    }

    #[inline(always)]
    pub(super) fn expand_bytes(self, bytes: &[u8], pixels: &mut [u32]) {
        self.expand(bytes, [0, u8::MAX], pixels, u32::from_le_bytes);
    }

    /// Luminance is the sum of red, green and blue if `sums`, and otherwise red.
    #[inline(always)]
    pub(super) fn select_bytes(self, pixels: &[u32], bytes: &mut [u8], sums: bool) {
        let luminance = |r: u8, g, b| if sums { r.saturating_add(g).saturating_add(b) } else { r };
        self.select(pixels, bytes, u32::to_le_bytes, luminance);
    }

    /// Stores these components of each pixel, after `start` has made RGBA of it.
    #[inline(always)]
    pub(super) fn select<T: Copy>(
        self,
        pixels: &[u32],
        elements: &mut [T],
        start: impl Fn(u32) -> [T; 4],
        luminance: impl Fn(T, T, T) -> T,
    ) {
        #[inline(always)]
        fn each<T, const N: usize>(
            colors: impl Iterator<Item = [T; 4]>,
            elements: &mut [T],
            convert: impl Fn([T; 4]) -> [T; N],
        ) {
            for (group, color) in elements.as_chunks_mut().0.iter_mut().zip(colors) {
                *group = convert(color);
            }
        }
        let colors = pixels.iter().map(|&pixel| start(pixel));
        match self {
            Self::Red => each(colors, elements, |[r, ..]| [r]),
            Self::Green => each(colors, elements, |[_, g, ..]| [g]),
            Self::Blue => each(colors, elements, |[.., b, _]| [b]),
            Self::Alpha => each(colors, elements, |[.., a]| [a]),
            Self::Rgb => each(colors, elements, |[r, g, b, _]| [r, g, b]),
            Self::Rgba => each(colors, elements, |color| color),
            Self::Bgr => each(colors, elements, |[r, g, b, _]| [b, g, r]),
            Self::Bgra => each(colors, elements, |[r, g, b, a]| [b, g, r, a]),
            Self::Luminance => each(colors, elements, |[r, g, b, _]| [luminance(r, g, b)]),
            Self::LuminanceAlpha => each(colors, elements, |[r, g, b, a]| [luminance(r, g, b), a]),
        }
    }
}
