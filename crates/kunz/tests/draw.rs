//! Pictures, read back from their text and compared with brute force.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use kunz::Kind::{Classical, MIrreducible};
use kunz::draw::{self, Picture};
use kunz::{Control, ErrorKind, NumericalSemigroup, Stop, paper};
use support::oracle::{self, Gaps};
use support::{KINDS, assert_decomposes, generated, random_semigroup};

const WHITE: &str = "#ffffff";
const LIGHT: &str = "#d6d6d6";
const DARK: &str = "#3f3f3f";

fn one_thread() -> Control {
    Control::new().with_threads(1)
}

fn example_27() -> NumericalSemigroup {
    NumericalSemigroup::from_small_elements([0, 9, 17, 18, 24]).unwrap()
}

struct Node {
    label: String,
    fill: String,
    ringed: bool,
}

/// The nodes of the DOT text, each label with its entry in the key if it has one, and the edges.
fn read_graph(picture: &Picture) -> (Vec<Node>, Vec<(usize, usize, bool)>) {
    let dot = picture.dot().unwrap();
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for line in dot.lines().filter(|line| !line.contains("node [")) {
        let Some(line) = line.strip_prefix("  n") else { continue };
        if let Some((lower, rest)) = line.split_once(" -> n") {
            let upper = rest.split([' ', ';']).next().unwrap();
            edges.push((lower.parse().unwrap(), upper.parse().unwrap(), line.contains("dashed")));
        } else {
            let quoted: Vec<&str> = line.split('"').collect();
            let entry = dot.split_once(&format!("{} = ", quoted[1]));
            let label = entry.map_or(quoted[1], |(_, rest)| rest.split('⟩').next().unwrap());
            let ringed = line.contains("peripheries=2");
            nodes.push(Node { label: label.into(), fill: quoted[3].into(), ringed });
        }
    }
    (nodes, edges)
}

fn semigroup_in(node: &Node) -> Gaps {
    let text = node.label.replace(r"\n", "").replace(['⟨', '⟩'], "").replace(",…,", "..");
    Gaps::of(&text.parse().unwrap())
}

#[test]
fn a_lattice_has_the_oversemigroups_with_their_marks_and_covers() {
    let small = oracle::up_to_genus(6).into_iter().map(Gaps::semigroup);
    let mut views = BTreeSet::new();
    for s in small.chain([generated(&[5, 11, 14]), example_27()]) {
        for (kind, _) in KINDS {
            let picture = draw::lattice(&s, kind, &one_thread()).unwrap();
            let (nodes, edges) = read_graph(&picture);
            let drawn: Vec<Gaps> = nodes.iter().map(semigroup_in).collect();
            let gaps = Gaps::of(&s);
            let below = |a: Gaps, b: Gaps| a != b && b.0 & !a.0 == 0;
            let irreducible = gaps.irreducible_oversemigroups(kind);
            let is_minimal =
                |t: Gaps| irreducible.contains(&t) && !irreducible.iter().any(|&u| below(u, t));
            let view = picture.omissions().map(|sentence| sentence.contains("minimal"));
            let mut expected = gaps.oversemigroups(kind);
            expected.retain(|&t| match view {
                None => true,
                Some(false) => t == gaps || irreducible.contains(&t),
                Some(true) => t == gaps || is_minimal(t),
            });
            views.insert(view);

            let mut components = Vec::new();
            for (node, &t) in nodes.iter().zip(&drawn) {
                let fill = [WHITE, LIGHT, DARK]
                    [usize::from(irreducible.contains(&t)) + usize::from(is_minimal(t))];
                assert_eq!(node.fill, fill, "{s} {kind}: {}", node.label);
                if node.ringed {
                    components.push(t.semigroup());
                    expected.insert(t);
                }
            }
            assert_decomposes(&s, kind, &components);
            assert_eq!(components.len(), gaps.minimum(kind));
            assert_eq!((drawn.len(), drawn.iter().copied().collect()), (expected.len(), expected));

            let mut covers = Vec::new();
            for (i, &a) in drawn.iter().enumerate() {
                for (j, &b) in drawn.iter().enumerate().filter(|(_, b)| below(a, **b)) {
                    if !drawn.iter().any(|&t| below(a, t) && below(t, b)) {
                        covers.push((i, j, (a.0 ^ b.0).count_ones() > 1));
                    }
                }
            }
            assert_eq!(edges, covers, "{s} {kind}");
        }
    }
    assert_eq!(views.len(), 3, "the whole lattice, the irreducible ones and the minimal ones");
}

#[test]
fn a_poset_has_the_apery_set_with_its_marks_and_covers() {
    for gaps in oracle::up_to_genus(8).into_iter().skip(1) {
        let m = gaps.multiplicity();
        let apery: Vec<u64> =
            (0..40).filter(|&x| gaps.has(x) && (x < m || !gaps.has(x - m))).collect();
        let (nodes, edges) = read_graph(&draw::poset(&gaps.semigroup()).unwrap());
        let expected = apery.iter().map(|&w| match w.checked_sub(m) {
            Some(x) if gaps.targets(Classical).contains(&x) => (format!(r"{w}\n({x})"), DARK),
            Some(x) if gaps.pseudo_frobenius().contains(&x) => (format!(r"{w}\n({x})"), LIGHT),
            _ => (w.to_string(), WHITE),
        });
        assert!(nodes.iter().map(|node| (node.label.clone(), &*node.fill)).eq(expected));
        let below = |v: u64, w: u64| v < w && gaps.has(w - v);
        let covers =
            |v: u64, w: u64| below(v, w) && !apery.iter().any(|&u| below(v, u) && below(u, w));
        let pairs = (0..apery.len()).flat_map(|i| (0..m as usize).map(move |j| (i, j, false)));
        assert!(pairs.filter(|&(i, j, _)| covers(apery[i], apery[j])).eq(edges));
    }
}

/// The marks in each row of a decomposition's SVG, by the number that they stand over.
fn read_rows(svg: &str) -> Vec<BTreeMap<u64, &'static str>> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let length = |text: Option<&str>| text.unwrap().parse::<f64>().unwrap();
    let (mut marks, mut numbers) = (Vec::new(), Vec::new());
    for item in document.descendants() {
        let get = |name: &str| length(item.attribute(name));
        if item.has_tag_name("circle") {
            let mark = if item.attribute("fill") == Some(WHITE) { "added" } else { "element" };
            marks.push((get("cx"), get("cy"), mark));
        } else if item.attribute("stroke-width") == Some("1.5") {
            let mut ends = item.attribute("points").unwrap().split([' ', ',']);
            let [a, b, c, d] = [(); 4].map(|()| length(ends.next()));
            marks.push(((a + c) / 2.0, (b + d) / 2.0, "missed"));
        } else if item.attribute("font-size") == Some("7") {
            numbers.push((get("x"), get("y"), item.text().unwrap().parse::<u64>().unwrap()));
        }
    }
    let mut rows: BTreeMap<i64, BTreeMap<u64, &str>> = BTreeMap::new();
    for (x, y, mark) in marks.into_iter().filter(|mark| mark.1 < numbers[0].1) {
        let number = numbers.iter().find(|number| (number.0 - x).abs() < 3.0).unwrap().2;
        rows.entry(y.round() as i64).or_default().insert(number, mark);
    }
    rows.into_values().collect()
}

#[test]
fn each_row_marks_its_elements_and_the_targets_that_it_misses() {
    let wide = random_semigroup(&mut fastrand::Rng::with_seed(4), 30, 6, 3);
    let deep = generated(&[4, 40_000_000_000_001, 40_000_000_000_002, 40_000_000_000_007]);
    for s in [generated(&[1]), generated(&[5, 7, 9]), example_27(), wide, deep] {
        for (kind, _) in KINDS {
            let decomposition = s.decompose(kind, &one_thread()).unwrap();
            let picture = Picture::of(&decomposition).unwrap();
            assert_eq!(picture.svg(), draw::decomposition(&s, kind, &one_thread()).unwrap().svg());
            assert_eq!(picture.omissions().is_some(), s.conductor() > 80);
            let rows = read_rows(&picture.svg());
            assert_eq!(rows.len(), decomposition.size() + 1);
            assert!(rows[0].iter().all(|(&x, &mark)| s.contains(x) && mark == "element"));
            for (row, component) in rows[1..].iter().zip(decomposition.components()) {
                let expected = |x: u64| match (s.contains(x), component.semigroup().contains(x)) {
                    (true, _) => Some("element"),
                    (false, true) => Some("added"),
                    (false, false) => decomposition.targets().contains(&x).then_some("missed"),
                };
                let whole = (0..=s.conductor()).take_while(|_| picture.omissions().is_none());
                for x in whole.chain(row.keys().chain(decomposition.targets()).copied()) {
                    assert_eq!(row.get(&x).copied(), expected(x), "{s} {kind} at {x}");
                }
            }
        }
    }
}

#[test]
fn a_decomposition_that_is_not_proved_is_not_called_minimum() {
    let s = random_semigroup(&mut fastrand::Rng::with_seed(4), 60, 12, 3);
    let expired = Control::new().with_time_limit(Duration::ZERO);
    let picture = Picture::of(&paper::decompose(&s, Classical, &expired).unwrap()).unwrap();
    assert_eq!(picture.stopped(), Some(Stop::TimeLimit));
    assert!(picture.svg().contains("not proved minimum") && !picture.svg().contains("a minimum"));
    assert_eq!(picture.dot().unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn tikz_is_ascii_with_balanced_groups() {
    let deep = generated(&[7, 105_696_932_975_701, 119_600_103_385_206, 130_742_981_252_627]);
    for s in [generated(&[1]), example_27(), deep] {
        let rows = draw::decomposition(&s, MIrreducible, &one_thread());
        for picture in [rows, draw::lattice(&s, Classical, &one_thread()), draw::poset(&s)] {
            let picture = picture.unwrap();
            roxmltree::Document::parse(&picture.svg()).unwrap();
            for line in picture.tikz().lines() {
                let count = |c: char| line.matches(c).count();
                assert!(
                    line.is_ascii() && count('{') == count('}') && count('$') % 2 == 0,
                    "{line}"
                );
            }
        }
    }
}

#[test]
fn what_is_too_large_is_refused_with_advice() {
    let ordinary = |m: u64| NumericalSemigroup::from_generators(m..2 * m).unwrap();
    let dense = NumericalSemigroup::from_generators(200..260).unwrap();
    let digits = NumericalSemigroup::from_kunz_coordinates([1 << 50; 199]).unwrap();
    let control = one_thread();
    for (result, mention) in [
        (draw::decomposition(&ordinary(2521), Classical, &control), "1260 targets"),
        (draw::lattice(&ordinary(2521), Classical, &control), "1260 targets"),
        (draw::lattice(&ordinary(100_001), MIrreducible, &control), "multiplicity 100001"),
        (draw::poset(&ordinary(201)), "201 elements"),
        (draw::poset(&dense), "lines"),
        (draw::poset(&digits), "wider"),
    ] {
        let error = result.unwrap_err();
        let message = error.to_string();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(message.contains(mention) && message.contains("`kunz "), "{message}");
    }
}

/// With KUNZ_UPDATE_IMAGES set, this writes the images anew.
#[test]
fn the_images_in_the_manual_are_current() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/images");
    let control = one_thread();
    for (name, picture) in [
        ("decomposition", draw::decomposition(&example_27(), Classical, &control)),
        ("lattice", draw::lattice(&generated(&[5, 7, 9]), MIrreducible, &control)),
        ("lattice-cut", draw::lattice(&example_27(), MIrreducible, &control)),
        ("poset", draw::poset(&generated(&[10, 11, 12, 13, 27]))),
    ] {
        let (path, svg) = (folder.join(format!("{name}.svg")), picture.unwrap().svg());
        if std::env::var_os("KUNZ_UPDATE_IMAGES").is_some() {
            std::fs::write(&path, &svg).unwrap();
        }
        let stored = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        assert!(stored == svg, "{name}.svg is stale: run this test with KUNZ_UPDATE_IMAGES=1");
    }
}
