//! Puts pictures in a window or a pixmap.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use glbegin_gl::RowOrder;
use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::protocol::xproto::{ConnectionExt, CreateGCAux, ImageFormat, ImageOrder, Setup, VisualClass};
use x11rb::xcb_ffi::XCBConnection;

use super::pace::Pace;
use super::shared_memory::SharedMemory;
use super::xlib::Connection;
use crate::api::lock;
use crate::surface::{Screen, Size};

/// How the server wants the pixels of one depth.
#[derive(Clone, Copy, PartialEq, Eq)]
struct PixelFormat {
    /// Of red, green and blue.
    masks: [u32; 3],
    /// 2, 3 or 4.
    bytes: usize,
    /// A row's bytes are a multiple of this.
    row_alignment: usize,
    is_big_endian: bool,
}

impl PixelFormat {
    const USUAL: Self = Self { masks: [0xff_0000, 0xff00, 0xff], bytes: 4, row_alignment: 4, is_big_endian: false };

    fn of(setup: &Setup, root: u32, depth: u8) -> Option<Self> {
        let depths = &setup.roots.iter().find(|screen| screen.root == root)?.allowed_depths;
        let visuals = &depths.iter().find(|allowed| allowed.depth == depth)?.visuals;
        let visual = visuals.iter().find(|visual| visual.class == VisualClass::TRUE_COLOR)?;
        let layout = setup.pixmap_formats.iter().find(|format| format.depth == depth && format.bits_per_pixel >= 16)?;
        Some(Self {
            masks: [visual.red_mask, visual.green_mask, visual.blue_mask],
            bytes: usize::from(layout.bits_per_pixel / 8),
            row_alignment: usize::from(layout.scanline_pad / 8),
            is_big_endian: setup.image_byte_order == ImageOrder::MSB_FIRST,
        })
    }

    fn row_bytes(&self, width: usize) -> usize {
        (width * self.bytes).next_multiple_of(self.row_alignment)
    }

    /// Converts RGBA pixels where they lie. No pixel or row grows.
    fn convert(&self, image: &mut [u8], width: usize) {
        if *self == Self::USUAL {
            for pixel in image.as_chunks_mut().0 {
                let rgba = u32::from_le_bytes(*pixel);
                *pixel = (rgba & 0xff00_ff00 | (rgba & 0xff_00ff).rotate_left(16)).to_le_bytes();
            }
            return;
        }
        for index in 0..image.len() / 4 {
            let field = |(&component, mask): (&u8, u32)| {
                let shift = mask.trailing_zeros();
                ((u32::from(component) * (mask >> shift) + 127) / 255) << shift
            };
            let mut bytes = image[4 * index..].iter().zip(self.masks).map(field).sum::<u32>().to_le_bytes();
            if self.is_big_endian {
                bytes[..self.bytes].reverse();
            }
            let at = index / width * self.row_bytes(width) + index % width * self.bytes;
            image[at..at + self.bytes].copy_from_slice(&bytes[..self.bytes]);
        }
    }
}

/// Where a picture waits for the server.
enum Staging {
    Shared(SharedMemory),
    /// It goes through the socket.
    Private(Vec<u8>),
}

impl Staging {
    fn bytes(&mut self) -> &mut [u8] {
        match self {
            Self::Shared(memory) => memory.bytes(),
            Self::Private(bytes) => bytes,
        }
    }

    fn resize(&mut self, xcb: &XCBConnection, length: usize) -> Option<()> {
        if self.bytes().len() == length {
            return Some(());
        }
        self.free(xcb);
        if let Some(memory) = SharedMemory::attach(xcb, length) {
            *self = Self::Shared(memory);
        } else if let Self::Private(bytes) = self {
            bytes.try_reserve_exact(length).ok()?;
            bytes.resize(length, 0);
        }
        Some(())
    }

    fn free(&mut self, xcb: &XCBConnection) {
        if let Self::Shared(memory) = std::mem::replace(self, Self::Private(Vec::new())) {
            memory.detach(xcb);
        }
    }
}

/// A window or a pixmap. The program may destroy it at any time, and then showing does nothing.
pub(crate) struct XScreen {
    connection: Arc<Connection>,
    pub(crate) drawable: u32,
    root: u32,
    depth: u8,
    format: PixelFormat,
    graphics: u32,
    staging: Mutex<Staging>,
    pace: Mutex<Pace>,
}

impl XScreen {
    /// `None` if there is no such drawable, or it has no colours of its own.
    pub(crate) fn new(connection: &Arc<Connection>, drawable: u32) -> Option<Self> {
        connection.with(|xcb| {
            let geometry = xcb.get_geometry(drawable).ok()?.reply().ok()?;
            let format = PixelFormat::of(xcb.setup(), geometry.root, geometry.depth)?;
            let graphics = xcb.generate_id().ok()?;
            xcb.create_gc(graphics, drawable, &CreateGCAux::new().graphics_exposures(0)).ok()?.ignore_error();
            let staging = Mutex::new(Staging::Private(Vec::new()));
            Some(Self { connection: Arc::clone(connection), drawable, root: geometry.root,
 depth: geometry.depth, pace: Mutex::default(), format, graphics, staging })
        })
    }

    pub(crate) fn swap_interval(&self) -> u32 {
        lock(&self.pace).interval
    }

    pub(crate) fn set_swap_interval(&self, interval: u32) {
        self.connection.with(|xcb| {
            lock(&self.pace).set_interval(xcb, self.root, interval);
            Some(())
        });
    }

    /// Notes a swap, and gives how long the program is to wait after it.
    pub(crate) fn pace_swap(&self) -> Duration {
        lock(&self.pace).swap()
    }

    fn put(&self, xcb: &XCBConnection, size: Size, read: &mut dyn FnMut(RowOrder, &mut [u8])) -> Option<()> {
        let Self { drawable, graphics, depth, .. } = *self;
        let width = size.0 as u16;
        let height = size.1 as u16;
        let mut staging = lock(&self.staging);
        staging.resize(xcb, 4 * usize::from(width) * usize::from(height))?;
        read(RowOrder::TopFirst, staging.bytes());
        self.format.convert(staging.bytes(), width.into());
        match &*staging {
            // The memory is ours again once the server has answered.
            Staging::Shared(SharedMemory { segment, .. }) => {
                let format = ImageFormat::Z_PIXMAP.into();
                xcb.shm_put_image(drawable, graphics, width, height, 0, 0, width, height, 0, 0, depth, format, false, *segment, 0)
                    .ok()?
                    .check()
                    .ok()
            }
            Staging::Private(bytes) => {
                const HEADER: usize = 64;
                let row_bytes = self.format.row_bytes(width.into());
                let band_rows = (xcb.maximum_request_bytes() - HEADER) / row_bytes;
                for (index, band) in bytes[..row_bytes * usize::from(height)].chunks(band_rows * row_bytes).enumerate() {
                    let top = (index * band_rows) as i16;
                    let rows = (band.len() / row_bytes) as u16;
                    xcb.put_image(ImageFormat::Z_PIXMAP, drawable, graphics, width, rows, 0, top, 0, depth, band)
                        .ok()?
                        .ignore_error();
                }
                xcb.flush().ok()
            }
        }
    }
}

impl Screen for XScreen {
    fn size(&self) -> Option<Size> {
        let geometry = self.connection.with(|xcb| xcb.get_geometry(self.drawable).ok()?.reply().ok())?;
        Some((geometry.width.into(), geometry.height.into()))
    }

    fn show(&self, size: Size, read: &mut dyn FnMut(RowOrder, &mut [u8])) {
        self.connection.with(|xcb| self.put(xcb, size, read));
    }
}

impl Drop for XScreen {
    fn drop(&mut self) {
        self.connection.with(|xcb| {
            lock(&self.staging).free(xcb);
            xcb.free_gc(self.graphics).ok().map(|request| request.ignore_error())
        });
    }
}
