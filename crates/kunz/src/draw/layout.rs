//! Where the nodes and edges of a Hasse diagram go, by Sugiyama's method, within a given width.
//!
//! A node's row is the length of the longest path up to it. An edge that passes a row gets a
//! narrow place of its own there, and slants only between rows, so it never crosses a node.

use super::graph::Edge;
use super::scene::{Point, Rectangle};

/// The least and the most space between neighbours in a row.
const LEAST_SPACING: f64 = 3.0;
pub(super) const MOST_SPACING: f64 = 20.0;

/// The least space between rows.
const LEAST_GAP: f64 = 9.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Upright,
    /// From left to right, so that a long row runs down the page.
    Sideways,
}

impl Direction {
    /// Turns a width and a height into the sizes along and across a row, or back.
    fn turned(self, (a, b): (f64, f64)) -> (f64, f64) {
        match self {
            Self::Upright => (a, b),
            Self::Sideways => (b, a),
        }
    }
}

/// A node, or with no width the place where an edge passes a row.
#[derive(Default)]
struct Place {
    row: usize,
    width: f64,
    /// The places that it is joined to, in the row below and in the row above.
    neighbours: [Vec<usize>; 2],
}

/// A diagram in rows. Its widths and heights are those of an upright one.
pub(super) struct Shape {
    /// The nodes come first.
    places: Vec<Place>,
    node_count: usize,
    rows: Vec<Vec<usize>>,
    heights: Vec<f64>,
    /// The places on each edge.
    routes: Vec<Vec<usize>>,
    direction: Direction,
}

/// The area of each node, and the path of each edge.
pub(super) struct Layout {
    pub(super) areas: Vec<Rectangle>,
    pub(super) paths: Vec<Vec<Point>>,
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

impl Shape {
    pub(super) fn new(
        sizes: impl ExactSizeIterator<Item = (f64, f64)>,
        edges: &[Edge],
        direction: Direction,
    ) -> Self {
        let (node_count, row_of) = (sizes.len(), rows_of(sizes.len(), edges));
        let mut heights = vec![0.0_f64; row_of.iter().max().map_or(0, |last| last + 1)];
        let mut places = Vec::new();
        for (&row, (width, height)) in row_of.iter().zip(sizes.map(|size| direction.turned(size))) {
            heights[row] = heights[row].max(height);
            places.push(Place { row, width, ..Place::default() });
        }
        let mut routes = Vec::new();
        for &Edge { lower, upper, .. } in edges {
            let (first, passed) = (places.len(), row_of[lower] + 1..row_of[upper]);
            places.extend(passed.map(|row| Place { row, ..Place::default() }));
            let route: Vec<_> =
                [lower].into_iter().chain(first..places.len()).chain([upper]).collect();
            for pair in route.windows(2) {
                places[pair[1]].neighbours[0].push(pair[0]);
                places[pair[0]].neighbours[1].push(pair[1]);
            }
            routes.push(route);
        }
        let mut rows = vec![Vec::new(); heights.len()];
        places.iter().enumerate().for_each(|(index, place)| rows[place.row].push(index));
        Self { places, node_count, rows, heights, routes, direction }
    }

    /// The least width and height on the page.
    pub(super) fn least_size(&self) -> (f64, f64) {
        let height = self.heights.iter().map(|height| height + LEAST_GAP).sum::<f64>() - LEAST_GAP;
        self.direction.turned((self.least_width(), height))
    }

    fn least_width(&self) -> f64 {
        self.rows.iter().map(|row| self.width_of(row, LEAST_SPACING)).fold(0.0, f64::max)
    }

    fn width_of(&self, row: &[usize], spacing: f64) -> f64 {
        row.iter().map(|&place| self.places[place].width + spacing).sum::<f64>() - spacing
    }

    /// Lays the diagram out within this width and height, or as near to them as can be.
    pub(super) fn arrange(mut self, page: (f64, f64)) -> Layout {
        let (width, height) = self.direction.turned(page);
        let neighbours: Vec<_> = self.places.iter().map(|place| &place.neighbours).collect();
        self.rows = super::ordering::untangled(&self.rows, &neighbours);
        let x = self.spread(width.max(self.least_width()));
        let y = self.middles(&x, height);

        let on_page = |(x, y): Point| match self.direction {
            Direction::Upright => (x, -y),
            Direction::Sideways => (y, x),
        };
        let area = |(place, &x): (&Place, &f64)| {
            let (width, height) = self.direction.turned((place.width, self.heights[place.row]));
            Rectangle::around(on_page((x, y[place.row])), width, height)
        };
        // An edge meets a node's outline on the side to which it goes.
        let end = |from: usize, to: usize, side: f64| {
            let Place { row, width, .. } = self.places[from];
            let reach = (width / 2.0 - 4.5).max(0.0);
            let offset = reach * ((x[to] - x[from]) / (1.6 * width + 20.0)).tanh();
            on_page((x[from] + offset, y[row] + side * self.heights[row] / 2.0))
        };
        let areas: Vec<_> = self.places[..self.node_count].iter().zip(&x).map(area).collect();
        let path = |route: &Vec<usize>| {
            let ends = |pair: &[usize]| [end(pair[0], pair[1], 1.0), end(pair[1], pair[0], -1.0)];
            let others = areas.iter().enumerate().filter(|(node, _)| !route.contains(node));
            let obstacles = others.map(|(_, area)| area.grown(1.4, 1.4));
            taut(&route.windows(2).flat_map(ends).collect::<Vec<_>>(), obstacles)
        };
        Layout { paths: self.routes.iter().map(path).collect(), areas }
    }

    /// Each place's x. Row after row moves as near to its neighbours as its order allows, which
    /// makes the sum of the squares of the edges' lengths fall.
    fn spread(&self, width: f64) -> Vec<f64> {
        let mut x = vec![0.0; self.places.len()];
        for row in self.rows.iter().cycle().take(60 * self.rows.len()) {
            let slack = width - self.width_of(row, 0.0);
            let spacing = (slack / (row.len() - 1).max(1) as f64).min(MOST_SPACING);
            // Blocks of places that touch: their count, their weight, and the weighted sum of
            // where each wants the row to start. This is the pooling of adjacent violators.
            let mut blocks: Vec<(usize, f64, f64)> = Vec::new();
            let (mut offsets, mut used) = (Vec::new(), 0.0);
            for place in row.iter().map(|&place| &self.places[place]) {
                let offset = used + place.width / 2.0;
                used += place.width + spacing;
                offsets.push(offset);
                let wishes = place.neighbours.iter().flatten().map(|&other| x[other] - offset);
                let mut block = (1, wishes.clone().count().max(1) as f64, wishes.sum::<f64>());
                while let Some(last) = blocks.pop_if(|last| last.2 / last.1 > block.2 / block.1) {
                    block = (last.0 + block.0, last.1 + block.1, last.2 + block.2);
                }
                blocks.push(block);
            }
            let starts = blocks.iter().flat_map(|&(count, weight, sum)| vec![sum / weight; count]);
            for ((&place, offset), start) in row.iter().zip(offsets).zip(starts) {
                x[place] = start.min(width / 2.0 - used + spacing).max(-width / 2.0) + offset;
            }
        }
        x
    }

    /// The height of each row's middle. Rows stand further apart where edges reach far sideways, so
    /// that those do not run together.
    fn middles(&self, x: &[f64], height: f64) -> Vec<f64> {
        let mut extra = vec![0.0_f64; self.rows.len()];
        for (place, &from) in self.places.iter().zip(x) {
            for &upper in &place.neighbours[1] {
                let run = (x[upper] - from).abs() - (place.width + self.places[upper].width) / 2.0;
                extra[place.row] = extra[place.row].max((5.0 + run.max(0.0) / 4.0).min(60.0));
            }
        }
        let slack = height - self.direction.turned(self.least_size()).1;
        let share = (slack / extra.iter().sum::<f64>().max(1.0)).clamp(0.0, 1.0);
        let mut bottom = 0.0;
        let middle = |(height, extra): (&f64, f64)| {
            let middle = bottom + height / 2.0;
            bottom += height + LEAST_GAP + share * extra;
            middle
        };
        self.heights.iter().zip(extra).map(middle).collect()
    }
}

/// The path without the bends that it does not need to pass the obstacles.
fn taut(path: &[Point], obstacles: impl Iterator<Item = Rectangle> + Clone) -> Vec<Point> {
    let (mut points, mut from) = (vec![path[0]], 0);
    while from + 1 < path.len() {
        let is_clear =
            |&to: &usize| !obstacles.clone().any(|area| area.meets(path[from], path[to]));
        from = (from + 2..path.len()).rev().find(is_clear).unwrap_or(from + 1);
        points.push(path[from]);
    }
    points
}
