//! A frame, out of its context.

use std::io;

use glbegin_gl::Context;
use glbegin_gl::constants::GL_COLOR_CLEAR_VALUE;

/// RGBA pixels, top row first. Windows show them opaque, and so do files unless alpha is asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    pub width: u32,
    pub height: u32,
    pub rgba: Vec<u8>,
    /// The background colour that is mixed into partly transparent pixels, if one is.
    pub matte: Option<[u8; 3]>,
}

impl Picture {
    /// A black picture.
    pub fn new(width: u32, height: u32) -> io::Result<Self> {
        let mut picture = Self::default();
        picture.reshape(width, height)?;
        Ok(picture)
    }

    /// What `context` shows, once its drawing has finished.
    pub fn of(context: &mut Context) -> io::Result<Self> {
        let mut picture = Self::default();
        picture.capture(context)?;
        Ok(picture)
    }

    /// As [`Self::of`], into this picture's memory.
    pub fn capture(&mut self, context: &mut Context) -> io::Result<()> {
        let (width, height) = context.size();
        self.reshape(width, height)?;
        context.read_frame(&mut self.rgba);
        self.matte = matte_of(context);
        Ok(())
    }

    pub fn size(&self) -> (u32, u32) {
        (self.width, self.height)
    }

    /// This picture stretched to another size, each pixel taken from the nearest.
    pub(crate) fn stretched(&self, (width, height): (u32, u32)) -> io::Result<Self> {
        let nearest = |at: usize, from: u32, to: u32| (2 * at + 1) * from as usize / (2 * to as usize);
        let mut result = Self { matte: self.matte, ..Self::new(width, height)? };
        for (y, row) in result.rgba.as_chunks_mut().0.chunks_exact_mut(width as usize).enumerate() {
            let source = &self.pixels()[nearest(y, self.height, height) * self.width as usize..];
            for (x, pixel) in row.iter_mut().enumerate() {
                *pixel = source[nearest(x, self.width, width)];
            }
        }
        Ok(result)
    }

    pub(crate) fn pixels(&self) -> &[[u8; 4]] {
        self.rgba.as_chunks().0
    }

    pub(crate) fn copy_from(&mut self, other: &Self) -> io::Result<()> {
        self.reshape(other.width, other.height)?;
        self.rgba.copy_from_slice(&other.rgba);
        self.matte = other.matte;
        Ok(())
    }

    /// The fields are public, so whatever reads the pixels checks them first.
    pub(crate) fn check(&self) -> io::Result<()> {
        let Self { width, height, rgba, .. } = self;
        if rgba.is_empty() || rgba.len() as u128 != u128::from(*width) * u128::from(*height) * 4 {
            let message = format!("{} bytes are not a {width}x{height} RGBA picture", rgba.len());
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        Ok(())
    }

    fn reshape(&mut self, width: u32, height: u32) -> io::Result<()> {
        let length = (width as usize).saturating_mul(height as usize).saturating_mul(4);
        if self.rgba.try_reserve_exact(length.saturating_sub(self.rgba.len())).is_err() {
            let message = format!("not enough memory for a {width}x{height} picture");
            return Err(io::Error::new(io::ErrorKind::OutOfMemory, message));
        }
        self.rgba.resize(length, 0);
        self.width = width;
        self.height = height;
        Ok(())
    }
}

/// Blending and multisampling mix the clear colour into edges. Without them, a pixel is as it was drawn.
fn matte_of(context: &mut Context) -> Option<[u8; 3]> {
    if context.is_in_primitive() || (context.samples() <= 1 && !context.has_blended()) {
        return None;
    }
    Some(context.get(GL_COLOR_CLEAR_VALUE).to_array::<3>().map(|channel| (channel * 255.0).round() as u8))
}
