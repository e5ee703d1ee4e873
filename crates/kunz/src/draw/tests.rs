//! The geometry of pictures. `tests/draw.rs` reads their meaning back from their text.

use super::scene::{Item, PAGE_WIDTH, Rectangle};
use super::*;
use crate::{Control, Property};

/// Pictures of semigroups with small and large F, and with few and many generators.
fn samples() -> Vec<Picture> {
    let mut rng = fastrand::Rng::with_seed(7);
    let control = Control::new().with_threads(1);
    let mut semigroups: Vec<NumericalSemigroup> = [
        "1",
        "2,3",
        "5,7,9",
        "7..13",
        "9..17",
        "30..59",
        "6,13..17",
        "100..145,199",
        "60,121..179",
    ]
    .map(|text| text.parse().unwrap())
    .into();
    for round in 0..20 {
        let (m, base) = ([4, 7, 12, 30][round % 4], [1, 1, 30, 1 << 50, 1][round % 5]);
        let others: Vec<u64> = (0..3 + round / 2).map(|_| base * m + rng.u64(1..2 * m)).collect();
        semigroups.extend(NumericalSemigroup::from_generators(others.into_iter().chain([m])));
    }
    let mut pictures = Vec::new();
    for (index, s) in semigroups.iter().enumerate() {
        let kind = [Kind::Classical, Kind::MIrreducible][(index + index / 4) % 2];
        pictures.extend([
            decomposition(s, kind, &control),
            decomposition_into(s, kind, Property::Symmetric, &control),
            lattice(s, kind, &control),
            poset(s),
        ]);
    }
    pictures.into_iter().map(Result::unwrap).collect()
}

fn are_apart(a: Rectangle, b: Rectangle) -> bool {
    a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top
}

#[test]
fn pictures_are_centred_and_legible_at_text_width_and_no_two_labels_overlap() {
    for picture in samples() {
        let (scene, about) = (picture.figure.scene(), &picture.figure.description);
        assert!(scene.extent().width() <= PAGE_WIDTH + 0.01, "{:?}: {about}", scene.extent());
        // SVG leaves a margin, and room for a wider font, within the text width of `amsart`.
        let widest = scene.stretched_extent(text::WIDEST_FONT);
        assert!(2.0 * widest.right.max(-widest.left) <= 354.0, "{widest:?}: {about}");
        let drawn = picture.figure.drawing.items.len();
        for items in [&scene.items[..], &scene.items[..drawn]] {
            let part = scene::Scene { items: items.to_vec() };
            assert!(part.extent().centre().0.abs() < 0.01, "{about}");
        }
        let mut areas: Vec<Rectangle> = Vec::new();
        for item in &scene.items {
            let Item::Label(label) = item else { continue };
            assert!(label.size >= 7.0);
            let area = item.extent(text::WIDEST_FONT);
            assert!(areas.iter().all(|&other| are_apart(area, other)), "{label:?}: {about}");
            areas.push(area);
        }
    }
}
