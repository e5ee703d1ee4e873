//! A Hasse diagram with its legend, and how it becomes a scene.

use super::layout;
use super::scene::{FONT, Ink, Item, LINE, Label, Placement, Point, Rectangle, Scene};
use super::text;

/// The distance between the lines of a node's label.
const LEADING: f64 = 11.0;

/// How far a ring stands from its box.
const RING: f64 = 2.5;

/// Every node but the first has an edge from an earlier one.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    /// Sentences; the first says what the picture is.
    pub(super) notes: Vec<String>,
    pub(super) legend: Vec<(Symbol, String)>,
    /// What the names in the nodes stand for.
    pub(super) key: Vec<String>,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) lines: Vec<String>,
    pub(super) look: Look,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub(super) fill: Ink,
    pub(super) ringed: bool,
}

/// `lower` comes before `upper` in the nodes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub(super) lower: usize,
    pub(super) upper: usize,
    pub(super) dashed: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Symbol {
    Node(Look),
    Edge { dashed: bool },
}

impl Look {
    pub(super) fn filled(fill: Ink) -> Self {
        Self { fill, ringed: false }
    }

    pub(super) fn text_ink(self) -> Ink {
        if self.fill == Ink::DARK { Ink::WHITE } else { Ink::BLACK }
    }

    fn draw(self, scene: &mut Scene, area: Rectangle) {
        if self.ringed {
            let area = area.grown(RING, RING);
            scene.items.push(Item::Box { area, fill: Ink::WHITE, outline: Some(1.4) });
        }
        scene.items.push(Item::Box { area, fill: self.fill, outline: Some(0.6) });
    }
}

impl Node {
    fn size(&self) -> (f64, f64) {
        let widest = self.lines.iter().map(|line| text::width(line, FONT)).fold(10.0, f64::max);
        (widest + 6.0, LEADING * self.lines.len() as f64 + 5.0)
    }
}

fn edge_line(points: Vec<Point>, dashed: bool) -> Item {
    Item::Line { points, ink: Ink::DARK, width: 0.5, dashed }
}

impl Graph {
    pub(super) fn scene(&self) -> Scene {
        let sizes: Vec<(f64, f64)> = self.nodes.iter().map(Node::size).collect();
        let (areas, paths) = layout::arrange(&sizes, &self.edges);
        let mut scene = Scene { title: self.notes[0].clone(), items: Vec::new() };
        let lines = paths.into_iter().zip(&self.edges);
        scene.items.extend(lines.map(|(path, edge)| edge_line(path, edge.dashed)));
        for (node, area) in self.nodes.iter().zip(areas) {
            node.look.draw(&mut scene, area);
            let first = (area.top + area.bottom - LEADING * (node.lines.len() - 1) as f64) / 2.0;
            for (row, line) in node.lines.iter().enumerate() {
                let at = ((area.left + area.right) / 2.0, first + LEADING * row as f64);
                let label = Label::new(at, Placement::Centre, line);
                scene.items.push(Item::Label(Label { ink: node.look.text_ink(), ..label }));
            }
        }
        scene.add_notes(&self.notes);
        let legend = self.legend.iter().map(|(symbol, meaning)| (symbol, meaning));
        scene.add_legend(legend, |scene, symbol, (x, y)| match *symbol {
            Symbol::Node(look) if look.ringed => {
                look.draw(scene, Rectangle::around((x, y), 11.0, 7.0))
            }
            Symbol::Node(look) => look.draw(scene, Rectangle::around((x, y), 16.0, 10.0)),
            Symbol::Edge { dashed } => {
                scene.items.push(edge_line(vec![(x - 8.0, y), (x + 8.0, y)], dashed));
            }
        });
        self.add_key(&mut scene);
        scene
    }

    /// Sets the key in as many columns as fit under the picture.
    fn add_key(&self, scene: &mut Scene) {
        let page = scene.extent();
        let widest = self.key.iter().map(|entry| text::width(entry, FONT)).fold(0.0, f64::max);
        let columns = ((page.width() / (widest + 4.0)) as usize).max(1);
        let rows = self.key.len().div_ceil(columns);
        for (index, entry) in self.key.iter().enumerate() {
            let x = page.left + (widest + 4.0) * (index / rows) as f64;
            let y = page.bottom + LINE + 12.0 * (index % rows) as f64;
            scene.label((x, y), Placement::Start, entry);
        }
    }
}
