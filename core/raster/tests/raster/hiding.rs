//! Work on what will be hidden is skipped in several ways, and none of them may show.

use glbegin_raster::*;

use crate::support::*;

const SIDE: u32 = 256;

/// Primitives of every size from a pixel to several frames, so that some fill tiles. Level ones share a
/// few depths, so that there are ties.
fn pile(corners: usize, random: &mut Random) -> Vec<Vertex> {
    let mut vertices = Vec::new();
    for _ in 0..40 {
        let reach = random.between(0.0, 11.0).exp2();
        let centre = [0; 2].map(|_| random.between(0.0, SIDE as f32));
        let depth = random.between(-3.0, 3.0).round() / 8.0;
        let slope = random.between(-0.5, 0.5).max(0.0);
        // Small ones come in crowds, which overlap.
        for _ in 0..corners * if reach < 4.0 { 6 } else { 1 } {
            let [x, y] = centre.map(|along| along + random.between(-reach, reach));
            let position = [x, y, depth + random.between(-slope, slope)];
            vertices.push(vertex(position, [0; 4].map(|_| random.between(0.0, 1.0))));
        }
    }
    vertices
}

/// Changes to the state of plain depth-tested drawing.
fn merges() -> Vec<Merge> {
    use StencilOp::*;
    let nearest = Merge { depth_test: Some(Compare::Less), ..Merge::default() };
    let stencil = |compare, on_fail, on_depth_fail, on_pass| Merge {
        stencil_test: Some(StencilTest { compare, reference: 1, mask: 3, on_fail, on_depth_fail, on_pass }),
        ..nearest.clone()
    };
    let tests = [Compare::LessOrEqual, Compare::Equal, Compare::Greater, Compare::NotEqual, Compare::Always];
    let others = [
        nearest.clone(),
        Merge::default(),
        Merge { depth_mask: false, ..nearest.clone() },
        Merge { color_mask: 0xFFFF_00FF, ..nearest.clone() },
        Merge { scissor: Some(Rect::sized(150, 100)), ..nearest.clone() },
        Merge { alpha_test: Some((Compare::Greater, 0.5)), ..nearest.clone() },
        Merge { alpha_test: Some((Compare::Less, 0.5)), ..stencil(Compare::Always, Keep, Increment, Keep) },
        Merge { blend: blend(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha), ..nearest.clone() },
        Merge { blend: blend(BlendFactor::SrcAlpha, BlendFactor::One), ..Merge::default() },
        stencil(Compare::NotEqual, Keep, Keep, Increment),
        stencil(Compare::Always, Keep, Invert, Keep),
        stencil(Compare::Less, Increment, Keep, Decrement),
    ];
    others.into_iter().chain(tests.map(|test| Merge { depth_test: Some(test), ..nearest.clone() })).collect()
}

#[test]
fn primitives_drawn_together_leave_what_they_leave_one_by_one() {
    let merges = merges();
    let mut random = Random(1);
    for samples in [1, 4] {
        for (mode, corners) in [(Mode::Triangles, 3), (Mode::Lines, 2), (Mode::Points, 1)] {
            for merge in &merges {
                // What one state has learnt about a tile must not mislead the next.
                let layers = [&merges[0], merge, &merges[0]].map(|merge| (merge, pile(corners, &mut random)));
                let [together, apart] = [usize::MAX, corners].map(|at_a_time| {
                    let mut renderer = in_pixels(SIDE, samples, 1);
                    for (merge, vertices) in &layers {
                        renderer.set_merge(merge);
                        for part in vertices.chunks(at_a_time) {
                            draw(&mut renderer, mode, part);
                            renderer.finish();
                        }
                    }
                    [colors(&mut renderer), depths(&mut renderer), stencils(&mut renderer)]
                });
                assert!(together[0].iter().any(|&pixel| pixel != 0));
                assert!(together == apart, "{mode:?} with {samples} samples and {merge:?}");
            }
        }
    }
}

#[test]
fn a_depth_that_has_grown_hides_nothing_in_front_of_it() {
    let layer = |renderer: &mut Renderer, test, z, red| {
        renderer.set_merge(&Merge { depth_test: Some(test), ..Merge::default() });
        // Strips, so that no one shape fills a tile.
        for left in (0..SIDE).step_by(48).map(|left| left as f32) {
            let corners = [[left, -1.0], [left + 48.0, -1.0], [left + 48.0, 300.0], [left, 300.0]];
            draw(renderer, Mode::Quads, &corners.map(|[x, y]| vertex([x, y, z], [red; 4])));
        }
    };
    for clears in [false, true] {
        let mut renderer = in_pixels(SIDE, 1, 1);
        for step in 0..5 {
            layer(&mut renderer, Compare::Less, -0.9 + 0.1 * step as f32, 0.0);
        }
        if clears {
            renderer.clear(&Clear { color: None, depth: Some(1.0), stencil: None });
        } else {
            layer(&mut renderer, Compare::Greater, 0.9, 0.0);
        }
        layer(&mut renderer, Compare::Less, 0.0, 1.0);
        assert!(colors(&mut renderer).iter().all(|&pixel| pixel == u32::MAX), "clears: {clears}");
    }
}
