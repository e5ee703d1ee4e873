//! Pictures, read back from their text and compared with brute force.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use kunz::Kind::{Classical, MIrreducible};
use kunz::draw::{self, Picture};
use kunz::{Control, ErrorKind, NumericalSemigroup, Outcome, Property, Stop, paper};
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

/// Its lower and upper node, and its label.
type Edge = (usize, usize, Option<u64>);

/// The nodes and edges of the DOT text.
fn read_graph(picture: &Picture) -> (Vec<Node>, Vec<Edge>) {
    let dot = picture.dot().unwrap();
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for line in dot.lines().filter(|line| !line.contains("node [")) {
        let Some(line) = line.strip_prefix("  n") else { continue };
        if let Some((lower, rest)) = line.split_once(" -> n") {
            let upper = rest.split([' ', ';']).next().unwrap();
            let label = line.split('"').nth(1).map(|label| label.parse().unwrap());
            edges.push((lower.parse().unwrap(), upper.parse().unwrap(), label));
        } else {
            let quoted: Vec<&str> = line.split('"').collect();
            let ringed = line.contains("peripheries=2");
            nodes.push(Node { label: quoted[1].into(), fill: quoted[3].into(), ringed });
        }
    }
    (nodes, edges)
}

/// A list as pictures write it, with its ranges filled in.
fn numbers_in(text: &str) -> Vec<u64> {
    let (mut numbers, mut is_range) = (Vec::<u64>::new(), false);
    for piece in text.replace(r"\n", "").split(',').map(str::trim) {
        if piece != "…" {
            let last = piece.parse().unwrap_or_else(|_| panic!("{text}"));
            numbers.extend(if is_range { numbers[numbers.len() - 1] + 1 } else { last }..=last);
        }
        is_range = piece == "…";
    }
    numbers
}

fn bracketed(text: &str) -> &str {
    text.split(['⟨', '⟩']).nth(1).unwrap()
}

fn semigroup_in(node: &Node) -> Gaps {
    Gaps::of_generators(&numbers_in(bracketed(&node.label)))
}

#[test]
fn a_lattice_has_the_oversemigroups_with_their_marks_and_covers() {
    let small = oracle::up_to_genus(6).into_iter().map(Gaps::semigroup);
    for s in small.chain([generated(&[5, 12, 16]), generated(&[6, 13, 14, 15, 16, 17])]) {
        for (kind, _) in KINDS {
            let picture = draw::lattice(&s, kind, &one_thread()).unwrap();
            let gaps = Gaps::of(&s);
            let expected = gaps.oversemigroups(kind);
            assert_eq!(picture.omissions().is_some(), expected.len() > 80);
            if expected.len() > 80 {
                continue;
            }
            let (nodes, edges) = read_graph(&picture);
            let drawn: Vec<Gaps> = nodes.iter().map(semigroup_in).collect();
            let below = |a: Gaps, b: Gaps| a != b && b.0 & !a.0 == 0;
            let irreducible = gaps.irreducible_oversemigroups(kind);
            let is_minimal =
                |t: Gaps| irreducible.contains(&t) && !irreducible.iter().any(|&u| below(u, t));

            let mut components = Vec::new();
            for (node, &t) in nodes.iter().zip(&drawn) {
                let fill = [WHITE, LIGHT, DARK]
                    [usize::from(irreducible.contains(&t)) + usize::from(is_minimal(t))];
                assert_eq!(node.fill, fill, "{s} {kind}: {}", node.label);
                if node.ringed {
                    components.push(t.semigroup());
                }
            }
            assert_decomposes(&s, kind, &components);
            assert_eq!(components.len(), gaps.minimum(kind));
            assert_eq!((drawn.len(), drawn.iter().copied().collect()), (expected.len(), expected));

            let mut covers = Vec::new();
            for (i, &a) in drawn.iter().enumerate() {
                for (j, &b) in drawn.iter().enumerate().filter(|(_, b)| below(a, **b)) {
                    if !drawn.iter().any(|&t| below(a, t) && below(t, b)) {
                        covers.push((i, j, None));
                    }
                }
            }
            assert_eq!(edges, covers, "{s} {kind}");
        }
    }
}

#[test]
fn a_cut_lattice_intersects_the_components_in_turn_and_names_their_targets() {
    for s in [example_27(), generated(&[7, 15, 18, 26]), generated(&[8, 19, 21, 30, 33])] {
        for (kind, _) in KINDS {
            let picture = draw::lattice(&s, kind, &one_thread()).unwrap();
            let (gaps, (nodes, edges)) = (Gaps::of(&s), read_graph(&picture));
            let count = gaps.oversemigroups(kind).len();
            assert!(picture.omissions().unwrap().contains(&format!("Of the {count} over")));

            // Edges lead to later nodes, and a node without generators is the meet of those above.
            let mut drawn = vec![Gaps(0); nodes.len()];
            for (index, node) in nodes.iter().enumerate().rev() {
                let above = edges.iter().filter(|edge| edge.0 == index).map(|edge| drawn[edge.1].0);
                let meet = above.reduce(|a, b| a | b).map(Gaps);
                assert_eq!(node.ringed, meet.is_none());
                let t = meet.unwrap_or_else(|| semigroup_in(node));
                let (before, listed) = (node.label.split_once("misses "))
                    .or(node.label.split_once("still has "))
                    .unwrap();
                let mut targets = gaps.targets(kind);
                targets.retain(|&h| t.has(h) == node.label.contains("still has"));
                assert_eq!(numbers_in(listed), targets, "{s} {kind}: {}", node.label);
                let added = format!("S plus {} element", (t.0 ^ gaps.0).count_ones());
                assert!(index == 0 || before.contains(&added), "{}", node.label);
                drawn[index] = t;
            }
            assert_eq!((drawn[0], semigroup_in(&nodes[0])), (gaps, gaps));
            let components: Vec<_> = nodes.iter().filter(|node| node.ringed).collect();
            assert!(components.iter().all(|node| semigroup_in(node).is_irreducible(kind)));
            assert_eq!(components.len(), gaps.minimum(kind));
        }
    }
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
        let pairs = (0..apery.len()).flat_map(|i| (0..m as usize).map(move |j| (i, j)));
        let pairs = pairs.filter(|&(i, j)| covers(apery[i], apery[j]));
        assert!(pairs.map(|(i, j)| (i, j, Some(apery[j] - apery[i]))).eq(edges));
    }
}

#[test]
fn each_generator_has_edges_of_its_own_kind_also_without_colour() {
    let picture = draw::poset(&generated(&[19, 20, 21, 22, 23, 24, 25, 26, 27])).unwrap();
    let (edges, svg) = (read_graph(&picture).1, picture.without_legend().svg());
    let document = roxmltree::Document::parse(&svg).unwrap();
    let lines: Vec<_> = document.descendants().filter(|n| n.has_tag_name("polyline")).collect();
    assert_eq!(lines.len(), edges.len());
    for pen in [&["stroke"][..], &["stroke-width", "stroke-dasharray"]] {
        let pens = lines.iter().map(|line| pen.iter().map(|&name| line.attribute(name)).collect());
        let pens: Vec<Vec<_>> = pens.collect();
        let pairs: BTreeSet<_> = pens.iter().zip(edges.iter().map(|edge| edge.2)).collect();
        assert_eq!((pairs.len(), BTreeSet::from_iter(&pens).len()), (8, 8));
    }
}

/// The texts that are drawn, in order.
fn read_texts(picture: &Picture) -> Vec<String> {
    let svg = picture.svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    document.descendants().filter(|item| item.has_tag_name("text")).map(text_in).collect()
}

fn text_in(item: roxmltree::Node) -> String {
    item.descendants().filter(|part| part.is_text()).filter_map(|part| part.text()).collect()
}

/// The marks in each row of a decomposition's SVG, by the number that they stand over.
fn read_rows(picture: &Picture) -> Vec<BTreeMap<u64, &'static str>> {
    let svg = picture.clone().without_legend().svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let length = |text: Option<&str>| text.unwrap().parse::<f64>().unwrap();
    let mut rows: BTreeMap<usize, BTreeMap<u64, &str>> = BTreeMap::new();
    // Each strip has its numbers, and then each row's name and marks.
    let (mut numbers, mut row) = (Vec::new(), 0);
    for item in document.root_element().children() {
        let get = |name: &str| length(item.attribute(name));
        let (x, mark) = if item.has_tag_name("circle") && get("r") > 1.0 {
            let hollow = if get("r") > 3.0 { "kept" } else { "added" };
            (get("cx"), if item.attribute("fill") == Some("none") { hollow } else { "element" })
        } else if item.attribute("stroke-width") == Some("1.2") {
            let mut ends = item.attribute("points").unwrap().split([' ', ',']);
            let [a, _, c] = [(); 3].map(|()| length(ends.next()));
            ((a + c) / 2.0, "missed")
        } else {
            if item.attribute("font-size") == Some("7") {
                numbers.push((get("x"), text_in(item).parse::<u64>().unwrap()));
            } else if item.attribute("text-anchor") == Some("end") {
                let name = text_in(item);
                row = name[1..].parse().unwrap_or(usize::from(name == "T"));
            }
            continue;
        };
        let number = numbers.iter().rfind(|number| (number.0 - x).abs() < 3.0).unwrap().1;
        rows.entry(row).or_default().insert(number, mark);
    }
    rows.into_values().collect()
}

#[test]
fn each_row_marks_its_elements_and_the_targets_that_it_misses() {
    let folded = generated(&[13, 17, 21, 40, 58]);
    let wide = random_semigroup(&mut fastrand::Rng::with_seed(4), 30, 6, 3);
    let deep = generated(&[4, 40_000_000_000_001, 40_000_000_000_002, 40_000_000_000_007]);
    for s in [generated(&[1]), generated(&[5, 7, 9]), example_27(), folded, wide, deep] {
        for (kind, _) in KINDS {
            let decomposition = s.decompose(kind, &one_thread()).unwrap();
            let picture = Picture::of(&decomposition).unwrap();
            assert_eq!(picture.svg(), draw::decomposition(&s, kind, &one_thread()).unwrap().svg());
            assert_eq!(picture.omissions().is_some(), s.conductor() > 80);
            let rows = read_rows(&picture);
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
fn each_component_can_be_recovered_from_the_key() {
    let mut rng = fastrand::Rng::with_seed(5);
    let (mut by_generators, mut by_halves) = (0, 0);
    for (m, base) in [(5, 1), (7, 1 << 44), (23, 1 << 30), (40, 2), (101, 3), (150, 1 << 40)] {
        let others: Vec<u64> = (0..4).map(|_| base * m + rng.u64(1..2 * m)).collect();
        let s = generated(&[&[m, base * m + 1], &others[..]].concat());
        for (kind, _) in KINDS {
            let decomposition = s.decompose(kind, &one_thread()).unwrap();
            let picture = Picture::of(&decomposition).unwrap().without_caption().without_legend();
            // A row of the key has a name, =, F, perhaps a class, and the lines of a list.
            let texts = read_texts(&picture);
            let rows: Vec<_> = texts.split(|text| text == "=").skip(1).collect();
            assert_eq!(rows.len(), decomposition.size() + 1);
            let s = generated(&numbers_in(bracketed(&rows[0].concat())));
            for (row, component) in rows[1..].iter().zip(decomposition.components()) {
                let (t, text) = (component.semigroup(), row.concat());
                let f: u64 = row[0].strip_prefix("F = ").unwrap().parse().unwrap();
                if !text.contains("below") {
                    let listed = text.contains('⟨').then(|| numbers_in(bracketed(&text)));
                    assert_eq!(t, &listed.map_or(s.clone(), |listed| generated(&listed)));
                    by_generators += 1;
                    continue;
                }
                assert!(texts.concat().contains("has x if and only if it lacks F − x"));
                let added = text.contains('⟨').then(|| numbers_in(&bracketed(&text)[2..]));
                let low = generated(&[s.generators(), &added.unwrap_or_default()].concat());
                let has = |x: u64| match (2 * x).cmp(&f) {
                    std::cmp::Ordering::Greater => x > f || !low.contains(f - x),
                    std::cmp::Ordering::Less | std::cmp::Ordering::Equal => low.contains(x),
                };
                // Two semigroups are equal if each residue starts at the same number in both.
                let starts = t.apery_of(m).unwrap();
                assert!(starts.iter().all(|&w| has(w) && (w < m || !has(w - m))), "{s}: {text}");
                by_halves += 1;
            }
        }
    }
    assert!(by_generators > 4 && by_halves > 4, "{by_generators} and {by_halves}");
}

#[test]
fn a_picture_with_a_property_shows_such_components_or_the_targets_that_all_contain() {
    let mut outcomes = BTreeSet::new();
    for gaps in oracle::up_to_genus(6) {
        let (s, property) = (gaps.semigroup(), Property::Symmetric);
        for (kind, _) in KINDS {
            let picture = draw::decomposition_into(&s, kind, property, &one_thread()).unwrap();
            let outcome = s.decompose_into(kind, property, &one_thread()).unwrap();
            assert_eq!(picture.svg(), Picture::of_outcome(&outcome).unwrap().svg());
            let (rows, words) = (read_rows(&picture), read_texts(&picture).join(" "));
            let mut such = gaps.oversemigroups(kind);
            such.retain(|t| 2 * t.list().len() as i64 == t.frobenius() + 1);
            let mut kept = gaps.targets(kind);
            kept.retain(|&h| such.iter().all(|t| t.has(h)));
            let is_decomposed = matches!(outcome, Outcome::Decomposition(_));
            if is_decomposed {
                assert!(words.contains("a minimum decomposition into symmetric semigroups"));
                for row in &rows[1..] {
                    let has = |x| row.get(&x).is_some_and(|&mark| mark != "missed");
                    assert!(such.iter().any(|t| (0..=s.conductor()).all(|x| t.has(x) == has(x))));
                }
            } else {
                assert!(words.contains("no decomposition into symmetric semigroups"), "{words}");
                let marked = rows.iter().flatten().filter(|(_, mark)| **mark == "kept");
                assert_eq!(marked.map(|(&h, _)| h).collect::<Vec<_>>(), kept, "{s} {kind}");
            }
            outcomes.insert((is_decomposed, kept.is_empty()));
        }
    }
    assert_eq!(outcomes.len(), 3, "a decomposition, an obstruction, and no target at all");
}

#[test]
fn the_caption_and_the_legend_can_each_be_left_out() {
    let s = generated(&[5, 7, 9]);
    for (picture, caption, legend) in [
        (draw::decomposition(&s, MIrreducible, &one_thread()), "minimum", "element of"),
        (draw::lattice(&s, MIrreducible, &one_thread()), "oversemigroups", "minimal"),
        (draw::poset(&s), "poset", "special gap"),
    ] {
        let both = picture.unwrap();
        let neither = both.clone().without_caption().without_legend();
        for (picture, expected) in [
            (both.clone().without_caption(), (false, true)),
            (both.clone().without_legend(), (true, false)),
            (neither, (false, false)),
            (both, (true, true)),
        ] {
            let written = [read_texts(&picture).join(" "), picture.tikz()];
            for text in written.into_iter().chain(picture.dot()) {
                assert_eq!((text.contains(caption), text.contains(legend)), expected, "{text}");
            }
        }
    }
}

#[test]
fn svg_keeps_to_itself_in_a_page_and_describes_itself() {
    for picture in of_every_kind(&example_27()) {
        let svg = picture.without_caption().svg();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let text_of = |tag| text_in(document.descendants().find(|n| n.has_tag_name(tag)).unwrap());
        assert!(text_of("title").contains('S'));
        // Each description names one of the two largest targets.
        assert!(["22", "23"].iter().any(|target| text_of("desc").contains(target)), "{svg}");
        let style = text_of("style");
        assert!(style.contains("prefers-color-scheme:dark"));
        for rule in style.lines().filter(|line| line.contains('{') && !line.starts_with('@')) {
            let sets_colour = rule.contains('#');
            assert!(rule.starts_with(if sets_colour { ".kunz-picture:root" } else { ".kunz-" }));
        }
        for item in document.descendants() {
            assert!(!item.has_attribute("id"));
            assert!(matches!(item.attribute("fill"), None | Some("none" | "currentColor")));
            assert!(
                item.attribute("font-size").is_none_or(|size| size.parse::<u8>().unwrap() >= 7)
            );
        }
    }
}

fn of_every_kind(s: &NumericalSemigroup) -> [Picture; 4] {
    [
        draw::decomposition(s, MIrreducible, &one_thread()),
        draw::decomposition_into(s, Classical, Property::Symmetric, &one_thread()),
        draw::lattice(s, Classical, &one_thread()),
        draw::poset(s),
    ]
    .map(Result::unwrap)
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_sets_each_picture_within_the_page_of_an_article() {
    let folder = tempfile::tempdir().unwrap();
    let mut document = String::from(r"\documentclass{article}\usepackage{tikz}\begin{document}");
    let deep = generated(&[7, 105_696_932_975_701, 119_600_103_385_206, 130_742_981_252_627]);
    let semigroups = [generated(&[3, 5, 7]), example_27(), generated(&[101, 257, 311, 419]), deep];
    for (index, picture) in semigroups.iter().flat_map(of_every_kind).enumerate() {
        std::fs::write(folder.path().join(format!("{index}.tex")), picture.tikz()).unwrap();
        document += &format!("{{\\centering\\input{{{index}.tex}}\\par}}\n");
    }
    std::fs::write(folder.path().join("all.tex"), document + r"\end{document}").unwrap();
    let mut latex = std::process::Command::new("pdflatex");
    let ran = latex.args(["-halt-on-error", "all.tex"]).current_dir(&folder).output().unwrap();
    let log = String::from_utf8_lossy(&ran.stdout);
    assert!(ran.status.success() && !log.contains("Overfull"), "{log}");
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
        for picture in of_every_kind(&s) {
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
    let control = one_thread();
    for (result, mention) in [
        (draw::decomposition(&ordinary(2521), Classical, &control), "1260 targets"),
        (draw::lattice(&ordinary(2521), Classical, &control), "1260 targets"),
        (draw::lattice(&ordinary(100_001), MIrreducible, &control), "multiplicity 100001"),
        (draw::poset(&ordinary(201)), "201 elements"),
        (draw::poset(&dense), "lines"),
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
    let (large, obstructed) = (generated(&[101, 257, 311, 419, 523]), generated(&[5, 7, 9, 13]));
    for (name, picture) in [
        ("decomposition", draw::decomposition(&example_27(), Classical, &control)),
        ("decomposition-large", draw::decomposition(&large, MIrreducible, &control)),
        (
            "obstruction",
            draw::decomposition_into(&obstructed, Classical, Property::Symmetric, &control),
        ),
        ("lattice", draw::lattice(&generated(&[5, 7, 9]), MIrreducible, &control)),
        ("lattice-cut", draw::lattice(&example_27(), Classical, &control)),
        ("poset", draw::poset(&generated(&[13, 17, 21, 40, 58]))),
    ] {
        let (path, svg) = (folder.join(format!("{name}.svg")), picture.unwrap().svg());
        if std::env::var_os("KUNZ_UPDATE_IMAGES").is_some() {
            std::fs::write(&path, &svg).unwrap();
        }
        let stored = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        assert!(stored == svg, "{name}.svg is stale: run this test with KUNZ_UPDATE_IMAGES=1");
    }
}
