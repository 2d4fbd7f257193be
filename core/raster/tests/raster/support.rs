use glbegin_raster::*;

pub(crate) const MODES: [Mode; 10] = [
    Mode::Points,
    Mode::Lines,
    Mode::LineLoop,
    Mode::LineStrip,
    Mode::Triangles,
    Mode::TriangleStrip,
    Mode::TriangleFan,
    Mode::Quads,
    Mode::QuadStrip,
    Mode::Polygon,
];

/// A renderer whose object coordinates are pixels. Powers of two keep that mapping exact.
pub(crate) fn in_pixels(side: u32, samples: u32, threads: usize) -> Renderer {
    let mut renderer = Renderer::new(Some(threads)).unwrap();
    let surface = |format| Some(Surface::new(format, side, side, samples).unwrap());
    renderer.set_framebuffer(&Framebuffer {
        colors: [surface(SurfaceFormat::RGBA), None],
        depth: surface(SurfaceFormat::Depth(DepthFormat::default())),
        stencil: surface(SurfaceFormat::Stencil),
        is_offscreen: false,
    });
    let scale = 2.0 / side as f32;
    let matrix = Matrix([[scale, 0.0, 0.0, 0.0], [0.0, scale, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [-1.0, -1.0, 0.0, 1.0]]);
    let viewport = Viewport { rect: Rect::sized(side, side), ..Viewport::default() };
    renderer.set_projection(&Projection { matrix, viewport, ..Projection::default() });
    renderer
}

/// Makes each fragment add its colour to the pixel's.
pub(crate) fn adding() -> Merge {
    Merge { blend: blend(BlendFactor::One, BlendFactor::One), ..Merge::default() }
}

pub(crate) fn blend(source: BlendFactor, destination: BlendFactor) -> Option<Blend> {
    let terms = BlendTerms::sum(source, destination);
    Some(Blend { rgb: terms, alpha: terms, constant: [0.0; 4] })
}

pub(crate) fn vertex([x, y, z]: [f32; 3], color: Rgba) -> Vertex {
    Vertex::default().with(Attribute::POSITION, [x, y, z, 1.0]).with(Attribute::COLOR, color)
}

/// A vertex whose colour is one step above black.
pub(crate) fn counter([x, y]: [f32; 2]) -> Vertex {
    vertex([x, y, 0.0], [1.0 / 255.0; 4])
}

pub(crate) fn draw(renderer: &mut Renderer, mode: Mode, vertices: &[Vertex]) {
    renderer.begin(mode);
    vertices.iter().for_each(|vertex| renderer.vertex(vertex.get(Attribute::POSITION), vertex));
    renderer.end();
}

fn read(renderer: &mut Renderer, surface: Option<Surface>) -> Vec<u32> {
    let surface = surface.unwrap();
    let mut pixels = vec![0; surface.rect().area()];
    renderer.read(&surface, surface.rect(), RowOrder::BottomFirst, bytemuck::cast_slice_mut(&mut pixels));
    pixels
}

pub(crate) fn colors(renderer: &mut Renderer) -> Vec<u32> {
    read(renderer, renderer.framebuffer().colors[0].clone())
}

pub(crate) fn depths(renderer: &mut Renderer) -> Vec<u32> {
    read(renderer, renderer.framebuffer().depth.clone())
}

pub(crate) fn stencils(renderer: &mut Renderer) -> Vec<u32> {
    read(renderer, renderer.framebuffer().stencil.clone())
}

/// SplitMix64.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn between(&mut self, low: f32, high: f32) -> f32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        low + (high - low) * ((mixed >> 40) as f32 / (1 << 24) as f32)
    }
}
