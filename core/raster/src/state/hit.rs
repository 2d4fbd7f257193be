//! What selection learns of the primitives that are in view (§5.2).

use std::sync::Arc;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

/// The least and the greatest depth of some primitives. Its clones are equal, and any thread may widen it.
#[derive(Clone, Debug)]
pub struct Hit(Arc<[AtomicU32; 2]>);

impl Default for Hit {
    fn default() -> Self {
        Self(Arc::new([u32::MAX.into(), 0.into()]))
    }
}

impl Hit {
    /// Takes in a depth, clamped to 0 to 1. The bits of such numbers are in their order.
    pub fn widen(&self, depth: f32) {
        let bits = if depth > 0.0 { depth.min(1.0).to_bits() } else { 0 };
        let [nearest, farthest] = &*self.0;
        // Most depths change nothing, and a load leaves the cache line shared.
        if bits < nearest.load(Relaxed) {
            nearest.fetch_min(bits, Relaxed);
        }
        if bits > farthest.load(Relaxed) {
            farthest.fetch_max(bits, Relaxed);
        }
    }

    /// `None` if nothing was in view. The renderer should have finished.
    pub fn depths(&self) -> Option<[f32; 2]> {
        let [nearest, farthest] = self.0.each_ref().map(|bits| bits.load(Relaxed));
        (nearest <= farthest).then(|| [nearest, farthest].map(f32::from_bits))
    }
}

impl PartialEq for Hit {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
