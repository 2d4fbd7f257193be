use std::f64::consts::{FRAC_1_SQRT_2, PI};

use glbegin_gl::constants::*;
use glbegin_gl::{Config, Context};
use glbegin_glu::constants::glu;
use glbegin_glu::{Nurbs, NurbsEvent, Result};

use crate::{Random, area, assert_near};

const LINE_KNOTS: [f64; 4] = [0.0, 0.0, 1.0, 1.0];
const CIRCLE_KNOTS: [f64; 12] = [0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0];

/// A renderer that returns its output, and takes `steps` along each unit of the domain.
fn renderer(steps: f64) -> (Nurbs, Context) {
    let mut nurbs = Nurbs::default();
    nurbs.set_property(glu::NURBS_MODE, glu::NURBS_TESSELLATOR.into()).unwrap();
    nurbs.set_property(glu::SAMPLING_METHOD, glu::DOMAIN_DISTANCE.into()).unwrap();
    nurbs.set_property(glu::U_STEP, steps).unwrap();
    nurbs.set_property(glu::V_STEP, steps).unwrap();
    (nurbs, Context::new(Config::sized(8, 8)).unwrap())
}

/// The weighted x and y, and the weight, of an exact circle's control points. It runs anticlockwise.
fn circle(centre: f64, radius: f64) -> [[f64; 3]; 9] {
    let corners = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
    corners.map(|(x, y)| {
        let weight = if x * y == 0 { 1.0 } else { FRAC_1_SQRT_2 };
        [centre + radius * f64::from(x), centre + radius * f64::from(y), 1.0].map(|value| value * weight)
    })
}

/// Begins the unit square, on which x is u and y is v.
fn begin_square(nurbs: &mut Nurbs, gl: &mut Context) {
    let corners = [[0.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0]];
    nurbs.begin_surface().unwrap();
    nurbs.surface(gl, [&LINE_KNOTS; 2], [6, 3], corners.as_flattened(), [2, 2], GL_MAP2_VERTEX_3).unwrap();
}

fn trim(nurbs: &mut Nurbs, points: &[[f64; 2]]) -> Result {
    nurbs.begin_trim()?;
    nurbs.pwl_curve(points.len() as i32, points.as_flattened(), 2, glu::MAP1_TRIM_2)?;
    nurbs.end_trim()
}

/// The area of the output, all of which must face up.
fn covered(events: &[NurbsEvent]) -> f64 {
    let mut mode = 0;
    let mut points = Vec::new();
    let mut total = 0.0;
    for event in events {
        match *event {
            NurbsEvent::Begin(begun) => {
                mode = begun;
                points = Vec::new();
            }
            NurbsEvent::Vertex(point) => points.push(point.map(f64::from)),
            NurbsEvent::Normal(normal) => assert_eq!(normal, [0.0, 0.0, 1.0]),
            NurbsEvent::End if mode == GL_TRIANGLES => {
                total += points.as_chunks().0.iter().map(|&t| area(t)).sum::<f64>()
            }
            NurbsEvent::End => {
                let quad = |q: &[[f64; 3]]| area([q[0], q[1], q[3]]) + area([q[0], q[3], q[2]]);
                total += points.windows(4).step_by(2).map(quad).sum::<f64>();
            }
            _ => panic!("no map gives {event:?}"),
        }
    }
    total
}

#[test]
fn a_rational_curve_is_a_true_circle() {
    let (mut nurbs, mut gl) = renderer(10.0);
    let control = circle(0.0, 2.0).map(|[x, y, w]| [x, y, 0.0, w]);
    let events = nurbs.curve(&mut gl, &CIRCLE_KNOTS, 4, control.as_flattened(), 3, GL_MAP1_VERTEX_4).unwrap();
    assert_eq!(events.len(), 2 + 45);
    for point in events[1..46].iter().map(NurbsEvent::numbers) {
        assert_near([point[0].hypot(point[1]).into()], [2.0], 1e-6);
    }
}

#[test]
fn trimming_keeps_exactly_what_the_loops_enclose() {
    let mut random = Random(4);
    for round in 0..200 {
        let (mut nurbs, mut gl) = renderer(1.0 + random.below(12) as f64);
        // Half the holes have their corners on the lines of some grids.
        let mut coordinate = || if round % 2 == 0 { random.fraction() } else { random.below(9) as f64 / 8.0 };
        let mut hole = [(); 3].map(|()| [coordinate(), coordinate(), 0.0]);
        if area(hole) > 0.0 {
            hole.reverse();
        }
        begin_square(&mut nurbs, &mut gl);
        trim(&mut nurbs, &[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]]).unwrap();
        trim(&mut nurbs, &[0, 1, 2, 0].map(|at| [hole[at][0], hole[at][1]])).unwrap();
        assert_near([covered(&nurbs.end_surface(&mut gl).unwrap())], [1.0 + area(hole)], 1e-5);
    }
}

#[test]
fn a_rational_curve_trims_a_disk() {
    let (mut nurbs, mut gl) = renderer(7.0);
    begin_square(&mut nurbs, &mut gl);
    nurbs.begin_trim().unwrap();
    nurbs.curve(&mut gl, &CIRCLE_KNOTS, 3, circle(0.5, 0.4).as_flattened(), 3, glu::MAP1_TRIM_3).unwrap();
    nurbs.end_trim().unwrap();
    assert_near([covered(&nurbs.end_surface(&mut gl).unwrap())], [PI * 0.16], 1e-3);
}

#[test]
fn bad_splines_are_refused_with_their_codes() {
    let (mut nurbs, mut gl) = renderer(4.0);
    let cases: [(&[f64], i32, i32, u32); 8] = [
        (&LINE_KNOTS, 0, 3, glu::NURBS_ERROR1),
        (&LINE_KNOTS, 3, 3, glu::NURBS_ERROR2),
        (&[1.0; 4], 2, 3, glu::NURBS_ERROR3),
        (&[0.5, 0.0, 1.0, 1.0], 2, 3, glu::NURBS_ERROR4),
        (&[0.0, 0.0, 0.0, 1.0, 1.0], 2, 3, glu::NURBS_ERROR5),
        (&[0.0, f64::NAN, 1.0, 1.0], 2, 3, glu::NURBS_ERROR32),
        (&LINE_KNOTS, 2, -3, glu::NURBS_ERROR34),
        (&LINE_KNOTS, 2, i32::MAX, glu::NURBS_ERROR36),
    ];
    for (knots, order, stride, code) in cases {
        assert_eq!(nurbs.curve(&mut gl, knots, stride, &[0.0; 9], order, GL_MAP1_VERTEX_3).unwrap_err().code, code);
    }
}

#[test]
fn bad_loops_and_endless_sampling_draw_nothing() {
    let (mut nurbs, mut gl) = renderer(4.0);
    begin_square(&mut nurbs, &mut gl);
    assert_eq!(trim(&mut nurbs, &[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]).unwrap_err().code, glu::NURBS_ERROR31);
    assert_eq!(nurbs.end_surface(&mut gl), Ok(Vec::new()));

    begin_square(&mut nurbs, &mut gl);
    trim(&mut nurbs, &[[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [0.0, 0.0]]).unwrap();
    assert_eq!(nurbs.end_surface(&mut gl).unwrap_err().code, glu::NURBS_ERROR28);

    nurbs.set_property(glu::U_STEP, f64::INFINITY).unwrap();
    begin_square(&mut nurbs, &mut gl);
    assert_eq!(nurbs.end_surface(&mut gl).unwrap_err().code, glu::OUT_OF_MEMORY);
}
