//! Resizing with a box filter, a row at a time.

use std::borrow::Cow;

use glbegin_gl::{Context, Error, Result};

use super::element::Element;

/// Rows between two polls of the interrupt check.
const POLL_INTERVAL: usize = 64;

pub(super) struct Image<'a, T: Clone> {
    pub(super) size: [usize; 2],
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
    pub(super) fn resized(self, gl: &mut Context, size: [usize; 2], filter: Filter) -> Result<Self> {
        if size == self.size {
            return Ok(self);
        }
        let columns: Vec<_> = (0..size[0]).map(|x| taps(x, self.size[0], size[0], filter)).collect();
        let resize_row = [resize_row::<T, 1>, resize_row::<T, 2>, resize_row::<T, 3>, resize_row::<T, 4>];
        let mut elements = Vec::new();
        elements.try_reserve_exact(size[0] * size[1] * self.components)?;
        let mut sums = vec![0.0; self.size[0] * self.components];
        for y in 0..size[1] {
            if (y + 1).is_multiple_of(POLL_INTERVAL) && gl.is_interrupted() {
                return Err(Error::invalid_operation("was interrupted"));
            }
            sums.fill(0.0);
            for (row, weight) in taps(y, self.size[1], size[1], filter) {
                let row = &self.elements[row * sums.len()..];
                sums.iter_mut().zip(row).for_each(|(sum, &element)| *sum += weight * element.into());
            }
            let start = elements.len();
            elements.resize(start + size[0] * self.components, T::default());
            resize_row[self.components - 1](&sums, &columns, &mut elements[start..]);
        }
        Ok(Self { size, elements: elements.into(), ..self })
    }

    /// The next smaller mipmap level.
    pub(super) fn halved(self, gl: &mut Context) -> Result<Self> {
        let size = self.size.map(|side| (side / 2).max(1));
        if self.size != size.map(|side| 2 * side) {
            return self.resized(gl, size, Filter::Area);
        }
        let halve_rows = [halve_rows::<T, 1>, halve_rows::<T, 2>, halve_rows::<T, 3>, halve_rows::<T, 4>];
        let row_length = size[0] * self.components;
        let mut elements = Vec::new();
        elements.try_reserve_exact(row_length * size[1])?;
        elements.resize(row_length * size[1], T::default());
        for (row, rows) in elements.chunks_mut(row_length).zip(self.elements.chunks(4 * row_length)) {
            halve_rows[self.components - 1](rows, row);
        }
        Ok(Self { size, elements: elements.into(), ..self })
    }

    pub(super) fn into_elements(self) -> Result<Vec<T>> {
        let Cow::Borrowed(borrowed) = self.elements else { return Ok(self.elements.into_owned()) };
        let mut elements = Vec::new();
        elements.try_reserve_exact(borrowed.len())?;
        elements.extend_from_slice(borrowed);
        Ok(elements)
    }
}

/// Makes one row of two, whose pixels have `N` components.
fn halve_rows<T: Element, const N: usize>(rows: &[T], out: &mut [T]) {
    let pairs = rows.as_chunks::<N>().0.as_chunks::<2>().0;
    let (upper, lower) = pairs.split_at(pairs.len() / 2);
    for ((pixel, [a, b]), [c, d]) in out.as_chunks_mut::<N>().0.iter_mut().zip(upper).zip(lower) {
        *pixel = std::array::from_fn(|at| T::mean([a[at], b[at]], [c[at], d[at]]));
    }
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

pub(super) fn taps(at: usize, from: usize, to: usize, filter: Filter) -> Taps {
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
