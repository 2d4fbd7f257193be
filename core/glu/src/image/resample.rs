//! Resizing with a box filter, a row at a time.

use std::borrow::Cow;

use glbegin_gl::{Context, Error, Result};

use super::element::Element;

/// Rows between two polls of the interrupt check.
const POLL_INTERVAL: usize = 64;

pub(super) struct Image<'a, T: Clone> {
    pub(super) size: [usize; 2],
    /// How many slices of that size follow each other.
    pub(super) depth: usize,
    pub(super) components: usize,
    pub(super) elements: Cow<'a, [T]>,
}

/// The two differ only where an image grows, and libGLU uses both.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Filter {
    /// A new pixel is the mean of the area that it covers.
    Area,
    /// That area is at least one old pixel wide, and wraps round the image's edges.
    Smooth,
}

/// The old pixels along one axis that a new one covers, and the share of each.
type Taps = Vec<(usize, f32)>;

impl<T: Element> Image<'_, T> {
    pub(super) fn longest_side(&self) -> usize {
        self.size[0].max(self.size[1]).max(self.depth)
    }

    /// With each slice at another size.
    pub(super) fn resized(self, gl: &mut Context, size: [usize; 2], filter: Filter) -> Result<Self> {
        if size == self.size {
            return Ok(self);
        }
        let is_as_wide = size[0] == self.size[0];
        let mut columns = Vec::new();
        if !is_as_wide {
            columns.try_reserve_exact(size[0])?;
            columns.extend((0..size[0]).map(|x| taps(x, self.size[0], size[0], filter)));
        }
        let resize_row = [resize_row::<T, 1>, resize_row::<T, 2>, resize_row::<T, 3>, resize_row::<T, 4>];
        let row_length = size[0] * self.components;
        let mut elements = Vec::new();
        elements.try_reserve_exact(row_length.saturating_mul(size[1] * self.depth))?;
        let mut sums = Vec::new();
        sums.try_reserve_exact(self.size[0] * self.components)?;
        sums.resize(self.size[0] * self.components, 0.0);

        for row in 0..size[1] * self.depth {
            if (row + 1).is_multiple_of(POLL_INTERVAL) && gl.is_interrupted() {
                return Err(Error::invalid_operation("was interrupted"));
            }
            let slice_start = row / size[1] * self.size[1];
            sums.fill(0.0);
            for (y, weight) in taps(row % size[1], self.size[1], size[1], filter) {
                let old = &self.elements[(slice_start + y) * sums.len()..];
                sums.iter_mut().zip(old).for_each(|(sum, &element)| *sum += weight * element.into());
            }
            if is_as_wide {
                elements.extend(sums.iter().copied().map(T::nearest));
            } else {
                elements.resize((row + 1) * row_length, T::default());
                resize_row[self.components - 1](&sums, &columns, &mut elements[row * row_length..]);
            }
        }
        Ok(Self { size, elements: elements.into(), ..self })
    }

    /// With another number of slices.
    pub(super) fn with_depth(self, gl: &mut Context, depth: usize) -> Result<Self> {
        let size = self.size;
        let area = size[0] * size[1];
        let slices_as_rows = Self { size: [area, self.depth], depth: 1, ..self };
        Ok(Self { size, depth, ..slices_as_rows.resized(gl, [area, depth], Filter::Area)? })
    }

    /// The next smaller mipmap level.
    pub(super) fn halved(self, gl: &mut Context) -> Result<Self> {
        let size = self.size.map(|side| (side / 2).max(1));
        let depth = (self.depth / 2).max(1);
        let is_even = self.size == size.map(|side| 2 * side);
        if is_even { self.means_of_four(size) } else { self.resized(gl, size, Filter::Area) }?.with_depth(gl, depth)
    }

    /// What `resized` gives at exactly half the size, several times sooner.
    fn means_of_four(self, size: [usize; 2]) -> Result<Self> {
        let halve = [halve::<T, 1>, halve::<T, 2>, halve::<T, 3>, halve::<T, 4>];
        let elements = halve[self.components - 1](&self.elements, self.size[0])?;
        Ok(Self { size, elements: elements.into(), ..self })
    }
}

/// Makes one pixel of each square of four, in an image whose pixels have `N` components.
fn halve<T: Element, const N: usize>(elements: &[T], width: usize) -> Result<Vec<T>> {
    let mut pixels: Vec<[T; N]> = Vec::new();
    pixels.try_reserve_exact(elements.len() / N / 4)?;
    let mut means = vec![T::default(); width * N];
    for rows in elements.chunks(2 * width * N) {
        // Taking the mean at every pixel and dropping half is twice the work, but it is one plain loop of SIMD.
        let (upper, lower) = rows.split_at(width * N);
        let squares = upper.iter().zip(&upper[N..]).zip(lower.iter().zip(&lower[N..]));
        for (mean, ((&a, &b), (&c, &d))) in means.iter_mut().zip(squares) {
            *mean = T::mean([a, b], [c, d]);
        }
        pixels.extend(means.as_chunks::<N>().0.as_chunks::<2>().0.iter().map(|pair| pair[0]));
    }
    Ok(pixels.into_flattened())
}

/// Its pixels have `N` components.
fn resize_row<T: Element, const N: usize>(row: &[f32], columns: &[Taps], out: &mut [T]) {
    let row = row.as_chunks::<N>().0;
    for (pixel, taps) in out.as_chunks_mut::<N>().0.iter_mut().zip(columns) {
        let mut sums = [0.0; N];
        for &(at, weight) in taps {
            sums.iter_mut().zip(row[at]).for_each(|(sum, element)| *sum += weight * element);
        }
        *pixel = sums.map(T::nearest);
    }
}

fn taps(at: usize, from: usize, to: usize, filter: Filter) -> Taps {
    let step = from as f64 / to as f64;
    let width = if filter == Filter::Smooth { step.max(1.0) } else { step };
    let start = (at as f64 + 0.5) * step - width / 2.0;
    let end = start + width;
    let tap = |old: i64| {
        let overlap = end.min(old as f64 + 1.0) - start.max(old as f64);
        (old.rem_euclid(from as i64) as usize, (overlap / width) as f32)
    };
    (start.floor() as i64..end.ceil() as i64).map(tap).collect()
}
