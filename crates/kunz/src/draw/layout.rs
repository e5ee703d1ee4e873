//! Where the nodes and edges of a Hasse diagram go.
//!
//! A node's row is the length of the longest path up to it. An edge that passes a row gets a
//! narrow place of its own there, and slants only between rows, so it never crosses a node. The
//! order and spacing within rows come from `rust-sugiyama`.

use rust_sugiyama::configure::{Config, RankingType};

use super::graph::Edge;
use super::scene::{Point, Rectangle};

/// The least space between neighbours in a row.
const SPACING: f64 = 9.0;

/// A node, or the place where an edge passes a row.
struct Place {
    row: usize,
    width: f64,
    x: f64,
}

fn rows_of(count: usize, edges: &[Edge]) -> Vec<usize> {
    let mut edges = edges.to_vec();
    edges.sort_by_key(|edge| edge.lower);
    let mut rows = vec![0; count];
    for Edge { lower, upper, .. } in edges {
        rows[upper] = rows[upper].max(rows[lower] + 1);
    }
    rows
}

/// How many pieces the edges have between neighbouring rows, by which the layout's time grows.
pub(super) fn segment_count(count: usize, edges: &[Edge]) -> usize {
    let rows = rows_of(count, edges);
    edges.iter().map(|edge| rows[edge.upper] - rows[edge.lower]).sum()
}

/// The area of each node, equally tall within a row, and the path of each edge.
pub(super) fn arrange(sizes: &[(f64, f64)], edges: &[Edge]) -> (Vec<Rectangle>, Vec<Vec<Point>>) {
    let rows = rows_of(sizes.len(), edges);
    let mut places: Vec<Place> =
        rows.iter().zip(sizes).map(|(&row, &(width, _))| Place { row, width, x: 0.0 }).collect();
    let mut route = |edge: &Edge| -> Vec<usize> {
        let first = places.len();
        let passed = rows[edge.lower] + 1..rows[edge.upper];
        places.extend(passed.map(|row| Place { row, width: 0.0, x: 0.0 }));
        [edge.lower].into_iter().chain(first..places.len()).chain([edge.upper]).collect()
    };
    let routes: Vec<Vec<usize>> = edges.iter().map(&mut route).collect();
    let segments: Vec<(usize, usize)> =
        routes.iter().flat_map(|route| route.windows(2).map(|pair| (pair[0], pair[1]))).collect();
    spread(&mut places, &segments);

    // Rows stand further apart where edges reach far sideways, so that those do not run together.
    let row_count = rows.iter().max().map_or(0, |last| last + 1);
    let (mut heights, mut gaps) = (vec![0.0_f64; row_count], vec![18.0_f64; row_count]);
    for (&row, &(_, height)) in rows.iter().zip(sizes) {
        heights[row] = heights[row].max(height);
    }
    for &(lower, upper) in &segments {
        let (row, reach) = (places[lower].row, (places[lower].x - places[upper].x).abs());
        gaps[row] = gaps[row].max((12.0 + reach / 6.0).min(110.0));
    }
    let mut bottoms = vec![0.0; row_count];
    for row in 1..row_count {
        bottoms[row] = bottoms[row - 1] - heights[row - 1] - gaps[row - 1];
    }

    let bottom_of = |place: usize| (places[place].x, bottoms[places[place].row]);
    let top_of = |place: usize| (places[place].x, bottom_of(place).1 - heights[places[place].row]);
    let area = |&Place { row, width, x }: &Place| {
        Rectangle::around((x, bottoms[row] - heights[row] / 2.0), width, heights[row])
    };
    let path = |route: &Vec<usize>| {
        route.windows(2).flat_map(|pair| [top_of(pair[0]), bottom_of(pair[1])]).collect()
    };
    (places[..sizes.len()].iter().map(area).collect(), routes.iter().map(path).collect())
}

/// Sets each place's x.
fn spread(places: &mut [Place], segments: &[(usize, usize)]) {
    // The library's result depends on the order of the edges, so a small graph gets several tries.
    let tries = (3000 / (segments.len() + 1)).clamp(1, 24);
    let attempts = (0..tries).map(|attempt| {
        // The first try is in reverse, as the library meets a node's edges last first.
        let mut edges: Vec<_> = segments.iter().rev().map(|&(a, b)| (a as u32, b as u32)).collect();
        if attempt > 0 {
            fastrand::Rng::with_seed(attempt as u64).shuffle(&mut edges);
        }
        positions(places, &edges)
    });
    let crossings = |x: &Vec<f64>| -> usize {
        let cross = |&(a, b): &(usize, usize), &(c, d): &(usize, usize)| {
            places[a].row == places[c].row && x[a] < x[c] && x[b] > x[d]
        };
        segments.iter().map(|one| segments.iter().filter(|other| cross(one, other)).count()).sum()
    };
    let best = attempts.min_by_key(crossings).expect("there is at least one try");
    places.iter_mut().zip(best).for_each(|(place, x)| place.x = x);

    // The library does not promise that nodes keep apart, so push aside any that do not.
    let mut order: Vec<usize> = (0..places.len()).collect();
    order.sort_by(|&a, &b| {
        places[a].row.cmp(&places[b].row).then(places[a].x.total_cmp(&places[b].x))
    });
    for pair in order.windows(2) {
        let (before, place) = (&places[pair[0]], &places[pair[1]]);
        if before.row == place.row {
            places[pair[1]].x =
                place.x.max(before.x + (before.width + place.width) / 2.0 + SPACING);
        }
    }
}

fn positions(places: &[Place], edges: &[(u32, u32)]) -> Vec<f64> {
    let vertices: Vec<_> = (0..).zip(places).map(|(id, place)| (id, (place.width, 1.0))).collect();
    let config =
        Config { vertex_spacing: SPACING, ranking_type: RankingType::Up, ..Config::default() };
    let mut positions = vec![0.0; places.len()];
    for (part, ..) in rust_sugiyama::from_vertices_and_edges(&vertices, edges, &config) {
        for (id, (x, _)) in part.into_iter().filter(|(_, (x, _))| x.is_finite()) {
            positions[id] = x;
        }
    }
    positions
}
