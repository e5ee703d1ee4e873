//! A Hasse diagram with its legend, and how it becomes a figure.

use super::figure::Figure;
use super::layout::{Direction, Layout, Shape};
use super::scene::{
    FONT, Item, PAGE_HEIGHT, PAGE_WIDTH, Pen, Placement, Rectangle, SMALL_FONT, SMALLEST_FONT,
    Scene, Shade,
};
use super::text;

/// The space between a node's text and its outline, at each side.
pub(super) const PADDING: f64 = 3.0;

const LINE_HEIGHT: f64 = 10.0;

/// Every node but the first has an edge from an earlier one.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    pub(super) caption: String,
    pub(super) legend: Vec<(Symbol, String)>,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) lines: Vec<String>,
    /// Further lines, in smaller type.
    pub(super) details: Vec<String>,
    pub(super) look: Look,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fill {
    Plain,
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub(super) fill: Fill,
    pub(super) ringed: bool,
}

/// `lower` comes before `upper` in the nodes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub(super) lower: usize,
    pub(super) upper: usize,
    pub(super) pen: Pen,
    /// What it adds, in the Apéry poset.
    pub(super) generator: Option<u64>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Symbol {
    Node(Look),
    Edge(Pen),
}

impl Edge {
    pub(super) const PEN: Pen = Pen::solid(Shade::QUIET, 0.5);

    pub(super) fn plain(lower: usize, upper: usize) -> Self {
        Self { lower, upper, pen: Self::PEN, generator: None }
    }
}

impl Look {
    /// That of a component, in a legend.
    pub(super) const RINGED: Self = Self { fill: Fill::Plain, ringed: true };

    pub(super) fn filled(fill: Fill) -> Self {
        Self { fill, ringed: false }
    }

    fn item(self, area: Rectangle) -> Item {
        let fill = match self.fill {
            Fill::Plain => Shade::NONE,
            Fill::Light => Shade::LIGHT,
            Fill::Dark => Shade::DARK,
        };
        Item::Box { area, fill, outline: Some(if self.ringed { 1.2 } else { 0.4 }) }
    }
}

impl Node {
    pub(super) fn new(lines: Vec<String>, look: Look) -> Self {
        Self { lines, details: Vec::new(), look }
    }

    /// Its width and height, with its first lines in `font`.
    pub(super) fn size(&self, font: f64) -> (f64, f64) {
        let width = text::widest(&self.lines, font).max(text::widest(&self.details, SMALL_FONT));
        let height = LINE_HEIGHT * (self.lines.len() + self.details.len()) as f64 + font - 5.0;
        ((width + 2.0 * PADDING).max(LINE_HEIGHT + font - 5.0), height)
    }
}

impl Graph {
    /// The graph's rows, with its nodes' first lines in `font`.
    pub(super) fn shape(&self, font: f64, direction: Direction) -> Shape {
        Shape::new(self.nodes.iter().map(|node| node.size(font)), &self.edges, direction)
    }

    /// Draws the first of these versions of one graph that fits the page, upright if one does, and
    /// says which that is. If none fits, the width counts before the height.
    pub(super) fn draw_best(versions: &[Self]) -> (usize, Scene) {
        let mut choices = Vec::new();
        for direction in [Direction::Upright, Direction::Sideways] {
            for (index, graph) in versions.iter().enumerate() {
                let sized = |font| (index, font, graph.shape(font, direction));
                choices.extend([FONT, SMALL_FONT, SMALLEST_FONT].map(sized));
            }
        }
        let excess = |(_, _, shape): &(usize, f64, Shape)| {
            let (width, height) = shape.least_size();
            [width - PAGE_WIDTH, height - PAGE_HEIGHT].map(|excess| excess.ceil() as u64)
        };
        let (index, font, shape) = choices.into_iter().min_by_key(excess).expect("there is one");
        (index, versions[index].draw(shape.arrange((PAGE_WIDTH, PAGE_HEIGHT)), font))
    }

    pub(super) fn draw(&self, Layout { areas, paths }: Layout, font: f64) -> Scene {
        let mut scene = Scene::default();
        for (path, edge) in paths.iter().zip(&self.edges) {
            scene.line(path, edge.pen);
        }
        for (node, area) in self.nodes.iter().zip(areas) {
            scene.items.push(node.look.item(area));
            let (x, y) = area.centre();
            let first = y - LINE_HEIGHT * (node.lines.len() + node.details.len() - 1) as f64 / 2.0;
            let lines = node.lines.iter().map(|line| (line, font));
            let details = node.details.iter().map(|line| (line, SMALL_FONT));
            for (row, (line, size)) in lines.chain(details).enumerate() {
                scene.label((x, first + LINE_HEIGHT * row as f64), Placement::Centre, size, line);
            }
        }
        scene
    }

    /// The drawing of this graph, with its legend and caption.
    pub(super) fn figure(&self, drawing: Scene, title: String, description: String) -> Figure {
        let entry = |(symbol, meaning): &(Symbol, String)| {
            let item = match *symbol {
                Symbol::Node(look) => look.item(Rectangle::around((0.0, 0.0), 12.0, 12.0)),
                Symbol::Edge(pen) => Item::Line { points: vec![(-10.0, 0.0), (10.0, 0.0)], pen },
            };
            (Scene { items: vec![item] }, meaning.clone())
        };
        let legend = self.legend.iter().map(entry).collect();
        Figure { drawing, legend, caption: self.caption.clone(), title, description }
    }
}
