use std::array::from_fn;

use glbegin_gl::constants::{GL_LINE_LOOP, GL_TRIANGLES};
use glbegin_glu::constants::glu;
use glbegin_glu::{Callbacks, TessEvent, Tessellation, Tessellator};

use crate::{Random, area, assert_near};

type Point = [f64; 3];
type Contour = Vec<Point>;

/// Each vertex carries its own position, and every callback is set.
fn tessellate(contours: &[Contour], rule: u32, boundary_only: bool, normal: Point) -> Tessellation<Point> {
    let mut callbacks = Callbacks::for_tessellator();
    callbacks.set(glu::TESS_COMBINE, Some(())).unwrap();
    callbacks.set(glu::TESS_EDGE_FLAG, Some(())).unwrap();
    let mut tessellator = Tessellator::default();
    tessellator.set_normal(normal);
    tessellator.set_property(glu::TESS_WINDING_RULE, rule.into()).unwrap();
    tessellator.set_property(glu::TESS_BOUNDARY_ONLY, boundary_only.into()).unwrap();
    tessellator.begin_polygon().unwrap();
    for contour in contours {
        tessellator.begin_contour().unwrap();
        for &point in contour {
            assert_eq!(tessellator.vertex(point, point).is_ok(), point.iter().all(|value| value.abs() <= 1e150));
        }
        tessellator.end_contour().unwrap();
    }
    tessellator.end_polygon(&callbacks, &mut || false)
}

/// The primitives that come out, all of which must be of `mode`, with new vertices made by their weights.
fn primitives(Tessellation { mut vertices, events }: Tessellation<Point>, mode: u32) -> Vec<Contour> {
    let mut primitives = Vec::<Contour>::new();
    for event in events {
        match event {
            TessEvent::Combine { position, sources, weights } => {
                let part = |at: usize, axis: usize| sources[at].map_or(0.0, |from| vertices[from][axis]);
                let mixed = from_fn(|axis| (0..4).map(|at| part(at, axis) * f64::from(weights[at])).sum());
                assert_near(mixed, position, 1e-5);
                vertices.push(position);
            }
            TessEvent::Begin(begun) => {
                assert_eq!(begun, mode);
                primitives.push(Vec::new());
            }
            TessEvent::Vertex(at) => primitives.last_mut().unwrap().push(vertices[at]),
            TessEvent::EdgeFlag(_) | TessEvent::End => {}
            TessEvent::Error(error) => panic!("{error}"),
        }
    }
    primitives
}

fn winding(contour: &[Point], point: Point) -> i32 {
    let crossing = |(&from, &to): (&Point, &Point)| match (from[1] <= point[1], to[1] <= point[1]) {
        (true, false) => i32::from(area([from, to, point]) > 0.0),
        (false, true) => -i32::from(area([from, to, point]) < 0.0),
        _ => 0,
    };
    contour.iter().zip(contour.iter().cycle().skip(1)).map(crossing).sum()
}

fn contours(random: &mut Random, mut coordinate: impl FnMut(&mut Random) -> f64) -> Vec<Contour> {
    let count = 1 + random.below(3);
    (0..count).map(|_| (0..random.below(12)).map(|_| [coordinate(random), coordinate(random), 0.0]).collect()).collect()
}

#[test]
fn triangles_and_outlines_cover_once_what_each_rule_keeps() {
    let mut random = Random(2);
    for round in 0..600 {
        // On a coarse lattice, vertices coincide and edges overlap.
        let on_lattice = round % 2 == 0;
        let contours = contours(&mut random, |r| if on_lattice { r.below(5) as f64 / 4.0 } else { r.fraction() });
        let rule = glu::TESS_WINDING_ODD + round % 5;
        let triangles = primitives(tessellate(&contours, rule, false, [0.0, 0.0, 1.0]), GL_TRIANGLES).concat();
        let outlines = primitives(tessellate(&contours, rule, true, [0.0, 0.0, 1.0]), GL_LINE_LOOP);
        for _ in 0..20 {
            let point = [random.fraction(), random.fraction(), 0.0];
            let turns: i32 = contours.iter().map(|contour| winding(contour, point)).sum();
            let is_kept = [turns % 2 != 0, turns != 0, turns > 0, turns < 0, turns.abs() >= 2][round as usize % 5];
            let by_triangles: i32 = triangles.chunks(3).map(|triangle| winding(triangle, point)).sum();
            let by_outlines: i32 = outlines.iter().map(|outline| winding(outline, point)).sum();
            assert_eq!([by_triangles, by_outlines], [i32::from(is_kept); 2], "round {round}: {contours:?}");
        }
    }
}

/// Enough vertices for the sweep of large polygons, in a contour that encloses nothing.
fn with_many_vertices(mut contours: Vec<Contour>) -> Vec<Contour> {
    contours.push(vec![[-1.0, 0.0, 0.0]; 2049]);
    contours
}

#[test]
fn a_large_polygon_covers_once_what_each_rule_keeps() {
    let mut random = Random(4);
    for round in 0..250 {
        let steps = [0, 2, 4, 7, 10][round as usize % 5];
        let coordinate =
            |r: &mut Random| if steps == 0 { r.fraction() } else { r.below(steps + 1) as f64 / steps as f64 };
        let contours =
            with_many_vertices([contours(&mut random, coordinate), contours(&mut random, coordinate)].concat());
        let rule = round / 5 % 5;
        let facing = if round % 2 == 0 { 1 } else { -1 };
        let run = |boundary_only| {
            tessellate(&contours, glu::TESS_WINDING_ODD + rule, boundary_only, [0.0, 0.0, facing.into()])
        };
        let triangles = primitives(run(false), GL_TRIANGLES).concat();
        let outlines = primitives(run(true), GL_LINE_LOOP);
        assert!(triangles.as_chunks().0.iter().all(|&triangle| area(triangle) * f64::from(facing) > -1e-12));
        for _ in 0..20 {
            let point = [random.fraction(), random.fraction(), 0.0];
            let turns: i32 = contours.iter().map(|contour| facing * winding(contour, point)).sum();
            let is_kept = [turns % 2 != 0, turns != 0, turns > 0, turns < 0, turns.abs() >= 2][rule as usize];
            let by_triangles: i32 = triangles.chunks(3).map(|triangle| winding(triangle, point)).sum();
            let by_outlines: i32 = outlines.iter().map(|outline| winding(outline, point)).sum();
            assert_eq!([by_triangles, by_outlines], [facing * i32::from(is_kept); 2], "round {round}");
        }
    }
}

#[test]
fn a_coastline_has_two_triangles_fewer_than_vertices_and_keeps_its_area() {
    const COUNT: usize = 20_000;
    let mut random = Random(5);
    let shore = |at: usize| {
        let (sine, cosine) = (std::f64::consts::TAU * at as f64 / COUNT as f64).sin_cos();
        let radius = 1.0 + random.fraction();
        [radius * sine, radius * cosine, 0.0]
    };
    let coast: Contour = (0..COUNT).map(shore).collect();
    let expected: f64 = (0..COUNT).map(|at| area([[0.0; 3], coast[at], coast[(at + 1) % COUNT]])).sum();
    // It runs clockwise, so with no normal given it faces away.
    let triangles =
        primitives(tessellate(&[coast], glu::TESS_WINDING_POSITIVE, false, [0.0; 3]), GL_TRIANGLES).concat();
    let areas: Vec<_> = triangles.as_chunks().0.iter().copied().map(area).collect();
    assert_eq!(areas.len(), COUNT - 2);
    assert!(areas.iter().all(|&area| area < 0.0));
    assert!((areas.iter().sum::<f64>() - expected).abs() < 1e-9);
}

#[test]
fn a_polygon_of_thousands_of_vertices_keeps_its_area() {
    const TEETH: usize = 2_000;
    let saw = (0..=2 * TEETH).rev().map(|at| [at as f64, 1.0 + (at % 2) as f64, 0.0]);
    let contour = [[0.0; 3], [2.0 * TEETH as f64, 0.0, 0.0]].into_iter().chain(saw).collect();
    let result = tessellate(&[contour], glu::TESS_WINDING_ODD, false, [0.0, 0.0, 1.0]);
    let triangles = primitives(result, GL_TRIANGLES).concat();
    assert_eq!(triangles.as_chunks().0.iter().copied().map(area).sum::<f64>(), 3.0 * TEETH as f64);
}

#[test]
fn extreme_coordinates_give_only_vertices_that_exist() {
    const VALUES: [f64; 10] = [0.0, 1.0, 1.0 + 1e-15, -1.0, 1e-300, 1e-20, 1e20, -1e150, f64::INFINITY, f64::NAN];
    let mut random = Random(3);
    for round in 0..600 {
        let contours = contours(&mut random, |random| VALUES[random.below(VALUES.len())]);
        let contours = if round % 23 == 0 { with_many_vertices(contours) } else { contours };
        let result = tessellate(&contours, glu::TESS_WINDING_ODD + round % 5, round % 2 == 0, [0.0; 3]);
        let made = result.events.iter().filter(|event| matches!(event, TessEvent::Combine { .. })).count();
        let count = result.vertices.len() + made;
        assert!(!result.events.iter().any(|event| matches!(event, &TessEvent::Vertex(at) if at >= count)));
    }
}

#[test]
fn calls_out_of_order_are_reported_and_made_up_for() {
    let mut tessellator = Tessellator::default();
    assert_eq!(tessellator.vertex([0.0; 3], 'a').unwrap_err().code, glu::TESS_MISSING_BEGIN_POLYGON);
    tessellator.vertex([1.0, 0.0, 0.0], 'b').unwrap();
    tessellator.vertex([0.0, 1.0, 0.0], 'c').unwrap();
    let Tessellation { vertices, events } = tessellator.end_polygon(&Callbacks::<()>::for_tessellator(), &mut || false);
    assert_eq!(vertices, ['a', 'b', 'c']);
    assert!(matches!(&events[0], TessEvent::Error(error) if error.code == glu::TESS_MISSING_END_CONTOUR));
    assert_eq!(events[2..5], [0, 1, 2].map(TessEvent::Vertex));
}
