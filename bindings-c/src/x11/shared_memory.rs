//! Memory that the X server can read, through MIT-SHM.
//!
//! It goes to the server as a file descriptor. A System V id could name some other memory, to a server on another
//! machine or outside our container.

#![allow(unsafe_code)]

use std::fs::File;
use std::mem::ManuallyDrop;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::net::UnixStream;

use x11rb::connection::Connection;
use x11rb::protocol::shm::ConnectionExt;
use x11rb::xcb_ffi::XCBConnection;

pub(super) struct SharedMemory {
    pub(super) segment: u32,
    address: usize,
    length: usize,
}

impl SharedMemory {
    /// `None` if the server cannot share.
    pub(super) fn attach(xcb: &XCBConnection, length: usize) -> Option<Self> {
        // SAFETY: the socket is open, and is not closed here.
        let socket = ManuallyDrop::new(unsafe { UnixStream::from_raw_fd(xcb.as_raw_fd()) });
        // Only a local socket carries descriptors.
        socket.local_addr().ok()?;
        let version = xcb.shm_query_version().ok()?.reply().ok()?;
        if (version.major_version, version.minor_version) < (1, 2) {
            return None;
        }
        // SAFETY: the name is a C string, and the descriptor is new.
        let file = unsafe {
            let descriptor = libc::memfd_create(c"glbegin".as_ptr(), libc::MFD_CLOEXEC);
            (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?
        };
        file.set_len(length as u64).ok()?;
        let segment = xcb.generate_id().ok()?;
        let protection = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: this maps the whole of a file that is ours, wherever there is room.
        let address = unsafe { libc::mmap(std::ptr::null_mut(), length, protection, libc::MAP_SHARED, file.as_raw_fd(), 0) };
        let memory = (address != libc::MAP_FAILED).then(|| Self { segment, address: address as usize, length })?;
        xcb.shm_attach_fd(segment, file, true).ok()?.check().ok().map(|()| memory)
    }

    pub(super) fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the mapping lives as long as this does, and the server only reads it.
        unsafe { std::slice::from_raw_parts_mut(self.address as *mut u8, self.length) }
    }

    pub(super) fn detach(self, xcb: &XCBConnection) {
        if let Ok(request) = xcb.shm_detach(self.segment) {
            request.ignore_error();
        }
    }
}

impl Drop for SharedMemory {
    fn drop(&mut self) {
        // SAFETY: this is the mapping that `attach` made.
        unsafe { libc::munmap(self.address as _, self.length) };
    }
}
