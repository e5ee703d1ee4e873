//! A drawing, with its legend and caption centred under it.

use super::scene::{FONT, PAGE_WIDTH, Placement, SMALL_FONT, Scene};
use super::text;

#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub(super) drawing: Scene,
    /// Each symbol, drawn round the origin, with its meaning.
    pub(super) legend: Vec<(Scene, String)>,
    pub(super) caption: String,
    /// What the picture is, for a screen reader.
    pub(super) title: String,
    /// What it shows, for a screen reader.
    pub(super) description: String,
}

impl Figure {
    /// All of it, centred on x = 0.
    pub(super) fn scene(&self) -> Scene {
        let mut scene = Scene::default();
        scene.stack(&self.drawing, 0.0);
        for (index, line) in
            text::balanced(PAGE_WIDTH, |room| self.legend_lines(room)).iter().enumerate()
        {
            scene.stack(line, if index == 0 { 11.0 } else { 3.0 });
        }
        scene.paragraph(&self.caption, FONT, 9.0);
        scene
    }

    fn legend_lines(&self, room: f64) -> Vec<Scene> {
        let mut lines: Vec<Scene> = Vec::new();
        for (symbol, meaning) in &self.legend {
            let mut entry = symbol.clone();
            entry.label((symbol.extent().right + 4.0, 0.0), Placement::Start, SMALL_FONT, meaning);
            let area = entry.extent();
            let start = |line: &Scene| line.stretched_extent(text::WIDEST_FONT).right + 7.0;
            let width = |line: &Scene| start(line) + area.width();
            // A wider font lengthens the line at its right, which is half of a centred line.
            let excess = entry.stretched_extent(text::WIDEST_FONT).right - area.right;
            let fits = |line: &Scene| width(line) + 2.0 * excess <= room;
            match lines.last_mut() {
                Some(line) if fits(line) => line.place(&entry, (start(line) - area.left, 0.0)),
                _ => {
                    let mut line = Scene::default();
                    line.place(&entry, (-area.left, 0.0));
                    lines.push(line);
                }
            }
        }
        lines
    }
}
