//! A long primitive is cut up in several ways, and none of them may show.

use std::sync::Arc;

use glbegin_raster::*;

use crate::support::*;

/// A random walk, so that primitives are small and overlap. A fan's hub lies near all of it.
fn walk(count: usize) -> Vec<Vertex> {
    let mut random = Random(count as u64);
    let mut at = [32.0_f32; 2];
    let vertex = |_| {
        at = at.map(|along| (along + random.between(-3.0, 3.0)).clamp(-2.0, 66.0));
        let [red, green, blue] = [0; 3].map(|_| random.between(0.0, 1.0));
        counter(at)
            .with(Attribute::COLOR, [red, green, blue, 0.5])
            .with(Attribute::EDGE_FLAG, [f32::from(red < 0.8); 4])
    };
    (0..count).map(vertex).collect()
}

fn arrays(vertices: &[Vertex]) -> Arrays<'_> {
    let field = |offset: usize, size| {
        let bytes = &bytemuck::cast_slice::<_, u8>(vertices)[offset..];
        Some(Array { bytes, stride: size_of::<Vertex>(), size, scalar: Scalar::F32 })
    };
    let mut arrays = Arrays::default();
    arrays[Attribute::POSITION] = field(0, 2);
    arrays[Attribute::COLOR] = field(16, 4);
    arrays[Attribute::EDGE_FLAG] = field(44, 1);
    arrays
}

/// Under XOR, any primitive that is lost or drawn twice changes the picture.
fn render(rasterization: &Rasterization, threads: usize, draw: impl FnOnce(&mut Renderer)) -> Vec<u32> {
    let mut renderer = in_pixels(64, 1, threads);
    renderer.set_rasterization(rasterization);
    renderer.set_merge(&Merge { logic_op: Some(LogicOp::Xor), ..Merge::default() });
    draw(&mut renderer);
    colors(&mut renderer)
}

#[test]
fn every_way_to_draw_a_long_primitive_gives_one_picture() {
    let stipple = Some(Stipple { pattern: 0x3F17, factor: 3 });
    let outlined =
        Rasterization { fill: [Fill::Line; 2], line_stipple: stipple, flat: true, ..Rasterization::default() };
    let culled = Rasterization { cull: [false, true], ..Rasterization::default() };
    let current = Vertex::default();
    for (rasterization, count) in
        [(&culled, 385), (&outlined, 386), (&culled, 387), (&culled, 9_001), (&outlined, 9_002)]
    {
        let vertices = walk(count);
        // Multiplying by a prime scatters the indices, so that their vertices are fetched one by one.
        let scattered: Vec<_> = (0..count).map(|index| (index * 7_919 % count) as u32).collect();
        let mut shuffled = vertices.clone();
        scattered.iter().zip(&vertices).for_each(|(&index, vertex)| shuffled[index as usize] = *vertex);
        let ordered: Vec<_> = (0..count as u16).collect();
        for mode in MODES {
            let streamed = render(rasterization, 1, |renderer| draw(renderer, mode, &vertices));
            assert!(streamed.iter().any(|&pixel| pixel != 0));
            let ways = [
                (&vertices, Elements::Range(0..count)),
                (&vertices, Elements::Indices(bytemuck::cast_slice(&ordered), Scalar::U16)),
                (&shuffled, Elements::Indices(bytemuck::cast_slice(&scattered), Scalar::U32)),
            ];
            for (way, (source, elements)) in ways.into_iter().enumerate() {
                let drawn = render(rasterization, 3, |renderer| {
                    renderer.draw_arrays(mode, &arrays(source), elements, &current).unwrap()
                });
                assert!(drawn == streamed, "{count} vertices of {mode:?}, way {way}");
            }
            let held = Attributes::from(Attribute::COLOR) | Attribute::EDGE_FLAG;
            let mut list = VertexList::default();
            vertices.iter().for_each(|vertex| list.push(vertex));
            let mesh = Arc::new(Mesh::new(&list, &[(mode, 0..count)], held).unwrap());
            assert!(
                render(rasterization, 2, |renderer| renderer.draw_mesh(&mesh, &current)) == streamed,
                "a mesh of {count} {mode:?}"
            );
        }
    }
}

#[test]
fn materials_stay_with_their_vertices_when_a_fan_is_cut() {
    let vertices = walk(1_000);
    let lighting = Lighting { ambient: [0.0; 4], ..Lighting::default() };
    let lit = render(&Rasterization::default(), 2, |renderer| {
        renderer.set_lighting(Some(&lighting));
        renderer.begin(Mode::TriangleFan);
        for vertex in &vertices {
            let color = vertex.get(Attribute::COLOR);
            renderer.set_materials(&[Material { emission: color, diffuse: color, ..Material::default() }; 2]);
            renderer.vertex(vertex.get(Attribute::POSITION), vertex);
        }
        renderer.end();
    });
    assert!(lit == render(&Rasterization::default(), 2, |renderer| draw(renderer, Mode::TriangleFan, &vertices)));
}

#[test]
fn an_index_past_the_arrays_draws_nothing() {
    let vertices = walk(100);
    let mut indices: Vec<u32> = (0..200_000).map(|at| at % 100).collect();
    indices[199_990] = 100;
    let drawn = render(&Rasterization::default(), 2, |renderer| {
        let elements = Elements::Indices(bytemuck::cast_slice(&indices), Scalar::U32);
        let result = renderer.draw_arrays(Mode::Points, &arrays(&vertices), elements, &Vertex::default());
        assert_eq!(result, Err(OutOfRange { highest: 100 }));
    });
    assert!(drawn.iter().all(|&pixel| pixel == 0));
}
