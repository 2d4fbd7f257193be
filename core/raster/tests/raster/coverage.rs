//! Which pixels a primitive covers.

use glbegin_raster::*;

use crate::support::*;

/// Quads that tile a square from `low` to `high`, with their inner corners moved at random.
fn jittered_quads(low: f32, high: f32, cells: usize, grain: f32, random: &mut Random) -> Vec<Vertex> {
    let step = (high - low) / cells as f32;
    let mut along = |index: usize| {
        let jitter = if index.is_multiple_of(cells) { 0.0 } else { random.between(-0.2, 0.2) };
        ((low + (index as f32 + jitter) * step) / grain).round() * grain
    };
    let corners: Vec<Vec<_>> =
        (0..=cells).map(|y| (0..=cells).map(|x| counter([along(x), along(y)])).collect()).collect();
    let cell = |x: usize, y: usize| [corners[y][x], corners[y][x + 1], corners[y + 1][x + 1], corners[y + 1][x]];
    (0..cells * cells).flat_map(|at| cell(at % cells, at / cells)).collect()
}

#[test]
fn triangles_that_share_edges_cover_each_pixel_once() {
    let fine = 1.0 / 1024.0;
    // From smaller than a pixel to far past the guard band. A grain of a half puts corners on pixel centres.
    let meshes = [
        (4.0, 200, fine),
        (4.0, 70, fine),
        (4.0, 40, 0.5),
        (9.0, 13, 0.5),
        (900.0, 12, fine),
        (1e5, 2, fine),
        (1e9, 1, fine),
    ];
    for samples in [1, 4] {
        for (seed, (margin, cells, grain)) in (0..).zip(meshes) {
            let mut renderer = in_pixels(128, samples, 2);
            renderer.set_merge(&adding());
            draw(&mut renderer, Mode::Quads, &jittered_quads(-margin, 128.0 + margin, cells, grain, &mut Random(seed)));
            let wrong = colors(&mut renderer).iter().filter(|&&pixel| pixel != 0x0101_0101).count();
            assert_eq!(wrong, 0, "{cells} cells, {samples} samples");
        }
    }
}

#[test]
fn a_triangle_covers_the_centres_inside_it() {
    let mut random = Random(1);
    for round in 0..600 {
        // Small and large, and slivers on both sides of the size at which a shape's edges become sides.
        let reach = [[2.0; 2], [5.0; 2], [24.0; 2], [200.0; 2], [300.0, 1.0], [2.0, 200.0]][round % 6];
        let centre = [0; 2].map(|_| random.between(0.0, 128.0));
        let corners = [0; 3].map(|_| {
            [0, 1].map(|axis| ((centre[axis] + random.between(-reach[axis], reach[axis])) * 256.0).round() / 256.0)
        });
        let mut renderer = in_pixels(128, 1, 1);
        draw(&mut renderer, Mode::Triangles, &corners.map(counter));
        for (at, pixel) in colors(&mut renderer).into_iter().enumerate() {
            let x = (at % 128) as f64 + 0.5;
            let y = (at / 128) as f64 + 0.5;
            let sides = [0, 1, 2].map(|edge| {
                let [x0, y0] = corners[edge].map(f64::from);
                let [x1, y1] = corners[(edge + 1) % 3].map(f64::from);
                (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
            });
            if !sides.contains(&0.0) {
                let is_inside = sides.iter().all(|&side| side > 0.0) || sides.iter().all(|&side| side < 0.0);
                assert_eq!(pixel != 0, is_inside, "({x}, {y}) in {corners:?}");
            }
        }
    }
}

#[test]
fn a_line_draws_the_pixels_whose_diamonds_it_leaves() {
    let mut random = Random(2);
    for round in 0..300 {
        let reach = [1.0, 4.0, 40.0][round % 3];
        // Coordinates of different parity never fall on a diamond's side.
        let ends = [0; 2].map(|_| {
            [0.0, 1.0].map(|odd| (((64.0 + random.between(-reach, reach)) * 128.0).round() * 2.0 + odd) / 256.0)
        });
        let mut renderer = in_pixels(128, 1, 1);
        draw(&mut renderer, Mode::Lines, &ends.map(counter));
        let [[x0, y0], [x1, y1]] = ends.map(|end| end.map(f64::from));
        for (at, pixel) in colors(&mut renderer).into_iter().enumerate() {
            let x = (at % 128) as f64 + 0.5;
            let y = (at / 128) as f64 + 0.5;
            let distance = |t: f64| (x0 + (x1 - x0) * t - x).abs() + (y0 + (y1 - y0) * t - y).abs();
            // The distance is piecewise linear, so it is least at an end or where a term is 0.
            let nearest = [0.0, 1.0, (x - x0) / (x1 - x0), (y - y0) / (y1 - y0)]
                .into_iter()
                .filter(|t| (0.0..=1.0).contains(t))
                .map(distance)
                .fold(f64::INFINITY, f64::min);
            if (nearest - 0.5).abs() > 1e-9 {
                assert_eq!(pixel != 0, nearest < 0.5 && distance(1.0) > 0.5, "({x}, {y}) on {ends:?}");
            }
        }
    }
}

#[test]
fn smooth_primitives_cover_their_area() {
    let rasterization = Rasterization {
        smooth_points: true,
        smooth_lines: true,
        smooth_polygons: true,
        point_size: 9.0,
        line_width: 3.0,
        ..Rasterization::default()
    };
    let cases: [(Mode, &[[f32; 2]], f32); 3] = [
        (Mode::Points, &[[60.3, 63.8]], std::f32::consts::PI * 4.5 * 4.5),
        (Mode::Lines, &[[20.2, 30.4], [80.2, 110.4]], 3.0 * 100.0),
        (Mode::Quads, &[[50.1, 10.3], [90.1, 40.3], [60.1, 80.3], [20.1, 50.3]], 50.0 * 50.0),
    ];
    for (mode, points, area) in cases {
        let mut renderer = in_pixels(128, 1, 1);
        renderer.set_rasterization(&rasterization);
        renderer.set_merge(&adding());
        draw(&mut renderer, mode, &points.iter().map(|&[x, y]| vertex([x, y, 0.0], [1.0; 4])).collect::<Vec<_>>());
        let alphas: Vec<_> = colors(&mut renderer).iter().map(|pixel| (pixel >> 24) as f32 / 255.0).collect();
        let covered: f32 = alphas.iter().sum();
        assert!((covered / area - 1.0).abs() < 0.01, "{mode:?} covers {covered} of {area}");
        assert!(alphas.iter().any(|alpha| (0.3..0.7).contains(alpha)), "{mode:?} has hard edges");
    }
}

#[test]
fn a_triangle_has_the_same_depths_whatever_the_other_state() {
    let mut random = Random(3);
    let vertices: Vec<_> = (0..600)
        .flat_map(|triangle| {
            let centre = [0; 2].map(|_| random.between(0.0, 128.0));
            let reach = [1.5, 4.0, 60.0][triangle % 3];
            [0; 3].map(|_| {
                let [x, y] = centre.map(|at| at + random.between(-reach, reach));
                vertex([x, y, random.between(-0.9, 0.9)], [1.0; 4])
            })
        })
        .collect();
    let plain = Merge { depth_test: Some(Compare::Less), ..Merge::default() };
    let late = Merge { alpha_test: Some((Compare::Greater, 0.5)), ..plain.clone() };
    let [plain, late] = [(plain, None), (late, Some([u32::MAX; 32]))].map(|(merge, polygon_stipple)| {
        let mut renderer = in_pixels(128, 1, 2);
        renderer.set_merge(&merge);
        renderer.set_rasterization(&Rasterization { polygon_stipple, ..Rasterization::default() });
        draw(&mut renderer, Mode::Triangles, &vertices);
        depths(&mut renderer)
    });
    assert!(plain == late);
    assert!(plain.iter().filter(|&&depth| depth < MAX_DEPTH).count() > 128 * 100);
}

#[test]
fn a_triangle_that_fails_an_equal_test_hides_nothing() {
    let mut renderer = in_pixels(128, 1, 1);
    for (compare, depth) in [(Compare::Equal, -0.5), (Compare::Less, 0.0)] {
        renderer.set_merge(&Merge { depth_test: Some(compare), ..Merge::default() });
        let corner = |[x, y]: [f32; 2]| vertex([x, y, depth], [1.0; 4]);
        draw(&mut renderer, Mode::Triangles, &[[-1.0, -1.0], [300.0, -1.0], [-1.0, 300.0]].map(corner));
    }
    assert!(colors(&mut renderer).iter().all(|&pixel| pixel == u32::MAX));
}
