//! What a draw depends on, in plain Rust types. Each `Default` is OpenGL's initial state.

mod draw;
mod geometry;
mod hit;
mod layout;
mod lighting;
mod lights;
mod merge;
mod shading;
mod texturing;

pub(crate) use draw::{Change, State};
pub use geometry::{Fill, PointAttenuation, Projection, Rasterization, Stipple, TexCoords, TexGen, Viewport};
pub use hit::Hit;
pub(crate) use layout::{Layout, Varying};
pub use lighting::{Light, Lighting, Material, Tracking};
pub(crate) use lights::{LightSource, Lights};
pub use merge::{
    Blend, BlendEquation, BlendFactor, BlendTerms, Clear, LogicOp, Merge, SampleCounter, SampleCoverage, StencilOp,
    StencilTest,
};
pub use shading::{Fog, FogMode, FogSource, Shading};
pub use texturing::{
    CombineFunction, CombineOperand, CombineSource, Combiner, Filter, Sampler, TexEnv, Texturing, Wrap,
};
