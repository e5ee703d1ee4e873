//! The census: its tables, its pieces and its folder.

mod support;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use kunz::{Census, Control, ErrorKind, Family, Kind, Progress, Stop, Tally};
use serde_json::{Value, json};
use support::oracle::Gaps;
use support::{KINDS, cases};
use tempfile::tempdir;

fn of_genus(genus: u64) -> Census {
    Census::new(genus..=genus)
}

fn run(census: &Census) -> Tally {
    census.run(&Control::new()).unwrap().remove(0)
}

fn failure(census: &Census) -> (ErrorKind, String) {
    let error = census.run(&Control::new()).unwrap_err();
    (error.kind(), error.to_string())
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.file_name().unwrap().into(), fs::read(path).unwrap())).collect()
}

fn copy(from: &Path, to: &Path) {
    contents(from).iter().for_each(|(name, bytes)| fs::write(to.join(name), bytes).unwrap());
}

fn assert_matches(case: &Value) {
    for (kind, key) in KINDS {
        let tally = run(&of_genus(case["genus"].as_u64().unwrap()).kind(kind));
        assert_eq!((json!(tally.count()), tally.kind()), (case["count"].clone(), kind));
        assert_eq!(json!(tally.minimum()), case[key], "{key}, genus {}", tally.genus());
    }
}

#[test]
fn minimum_sizes_match_the_cases() {
    cases("census").iter().filter(|case| case["genus"] != 30).for_each(assert_matches);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "slow without optimisation")]
fn minimum_sizes_match_at_genus_30() {
    assert_matches(cases("census").iter().find(|case| case["genus"] == 30).unwrap());
}

#[test]
fn sets_of_lengths_match_the_cases() {
    for case in cases("census_lengths") {
        for (kind, key) in KINDS {
            let census = of_genus(case["genus"].as_u64().unwrap()).kind(kind);
            let tally = run(&census.clone().lengths());
            let name = |set| json!(set).to_string().trim_matches(['[', ']']).to_owned();
            let sets = tally.lengths().unwrap().iter().map(|(set, count)| (name(set), *count));
            assert_eq!(sets.collect::<Value>(), case[key]);
            assert_eq!((tally.minimum(), tally.not_intervals()), (run(&census).minimum(), &[][..]));
        }
    }
}

#[test]
fn each_multiplicity_matches_brute_force() {
    let control = Control::new();
    let pairs = (0..12).map(|m| (9, m)).chain([(0, 1), (0, 2), (33, 2), (33, 3), (48, 3)]);
    for ((genus, m), (kind, _)) in pairs.flat_map(|pair| KINDS.map(|kind| (pair, kind))) {
        let (mut minimum, mut largest) = (BTreeMap::new(), (0, None));
        for s in Family::new().genus(genus).multiplicity(m).iter(&control).map(Result::unwrap) {
            let size = Gaps::of(&s).minimum(kind);
            *minimum.entry(size).or_insert(0) += 1;
            largest = if size > largest.0 { (size, Some(s)) } else { largest };
        }
        let tally = run(&of_genus(genus).multiplicity(m).kind(kind));
        assert_eq!((tally.minimum(), tally.largest()), (&minimum, largest.1.as_ref()));
    }
}

#[test]
fn the_census_goes_on_past_64_and_128() {
    let control = Control::new();
    for (genus, m) in [(41, 6), (80, 4)] {
        for (kind, _) in KINDS {
            let mut expected = BTreeMap::new();
            for s in Family::new().genus(genus).multiplicity(m).iter(&control) {
                let lengths = s.unwrap().lengths(kind, &control).unwrap();
                *expected.entry(lengths.sizes().to_vec()).or_insert(0) += 1;
            }
            let census = of_genus(genus).multiplicity(m).kind(kind);
            let tally = run(&census.clone().lengths());
            assert_eq!(tally.lengths(), Some(&expected));
            assert_eq!(tally.minimum(), run(&census).minimum());
        }
    }
}

#[test]
fn a_small_multiplicity_reaches_the_largest_genus() {
    // There are ⌊g/3⌋ + 1 semigroups of multiplicity 3.
    assert_eq!(run(&of_genus(10_000).multiplicity(3)).count(), 3334);
}

#[test]
fn a_range_gives_one_tally_for_each_genus_on_any_number_of_threads() {
    let expected: Vec<_> = (0..=17).map(|genus| run(&of_genus(genus).lengths())).collect();
    for threads in [1, 5] {
        let control = Control::new().with_threads(threads);
        assert_eq!(Census::new(0..=17).lengths().run(&control).unwrap(), expected);
    }
}

#[test]
fn shards_are_balanced() {
    for census in [of_genus(22), of_genus(60).multiplicity(7)] {
        let total = run(&census).count();
        let counts = [1, 2, 3, 4].map(|index| run(&census.clone().shard(index, 4)).count());
        assert_eq!(counts.iter().sum::<u64>(), total);
        assert!(counts.iter().all(|count| count.abs_diff(total / 4) < total / 25), "{counts:?}");
    }
}

#[test]
fn folders_of_shards_can_be_copied_together() {
    let census = Census::new(11..=13).kind(Kind::Classical).lengths();
    let together = tempdir().unwrap();
    // Shards of different splits overlap, and some of these have no piece.
    for (index, shares) in [(1, 2), (2, 4), (4, 4), (1, 3), (40, 40)] {
        let folder = tempdir().unwrap();
        run(&census.clone().shard(index, shares).out(folder.path()));
        copy(folder.path(), together.path());
    }
    let recorded = census.clone().out(together.path());
    assert_eq!(recorded.pending(), Ok(vec![]));
    assert_eq!(recorded.run(&Control::new()), census.run(&Control::new()));
}

#[test]
fn an_interrupted_census_resumes() {
    let (folder, flag) = (tempdir().unwrap(), Arc::new(AtomicBool::new(false)));
    let census = of_genus(16).out(folder.path().join("new/run"));
    let control = Control::new().with_threads(1).with_cancel_flag(flag.clone());
    let control = control.with_progress(move |progress| {
        let fifth = Progress::Count { done: 5, total: Some(16), unit: "pieces" };
        flag.fetch_or(progress == fifth, Ordering::Relaxed);
    });
    assert_eq!(census.run(&control).unwrap_err().kind(), ErrorKind::Stopped(Stop::Cancelled));
    assert_eq!(census.pending().unwrap().len(), 11);
    assert_eq!(run(&census), run(&of_genus(16)));
}

#[test]
fn a_long_piece_stops_at_the_deadline() {
    for genus in [60, 200] {
        let control = Control::new().with_time_limit(std::time::Duration::from_millis(50));
        let error = of_genus(genus).run(&control).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Stopped(Stop::TimeLimit));
    }
}

#[test]
fn damaged_files_are_done_again() {
    let folder = tempdir().unwrap();
    let census = of_genus(8).lengths().out(folder.path());
    let (expected, sound) = (run(&census), contents(folder.path()));
    let mut rng = fastrand::Rng::with_seed(4);
    for (name, bytes) in &sound {
        let mut flipped = bytes.clone();
        flipped[rng.usize(..bytes.len() - 1)] ^= 1;
        let recounted = String::from_utf8(bytes.clone()).unwrap().replace("1", "2").into_bytes();
        let mut damaged = vec![vec![], bytes[..bytes.len() / 2].to_vec(), vec![0xff; 99], flipped];
        damaged.push(recounted);
        if name.to_str().unwrap().starts_with("genus") {
            damaged.extend(sound.values().filter(|other| *other != bytes).cloned());
        }
        for damage in damaged {
            fs::write(folder.path().join(name), damage).unwrap();
            assert_eq!(run(&census), expected);
            assert!(contents(folder.path()) == sound, "{name:?}");
        }
    }
}

#[test]
fn a_folder_of_another_job_is_refused_and_left_alone() {
    let folder = tempdir().unwrap();
    let census = of_genus(9).out(folder.path());
    run(&census);
    for has_manifest in [true, false] {
        if !has_manifest {
            fs::remove_file(folder.path().join("kunz-census.json")).unwrap();
        }
        let before = contents(folder.path());
        let others = [of_genus(9).lengths(), of_genus(9).kind(Kind::Classical), of_genus(10)];
        for other in others.into_iter().chain([Census::new(8..=9), of_genus(9).multiplicity(4)]) {
            let (kind, message) = failure(&other.out(folder.path()));
            assert_eq!(kind, ErrorKind::Storage);
            assert!(message.contains("census of genus 9 (m-irreducible), not of"), "{message}");
        }
        assert!(contents(folder.path()) == before);
    }
    let stranger = tempdir().unwrap();
    run(&of_genus(3).out(stranger.path()));
    copy(folder.path(), stranger.path());
    assert!(failure(&of_genus(3).out(stranger.path())).1.contains("different job"));
}

fn sample() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/census-format-1")
}

#[test]
fn a_folder_in_format_1_is_read_and_written() {
    let census = of_genus(12).kind(Kind::Classical).lengths();
    let (stored, fresh) = (tempdir().unwrap(), tempdir().unwrap());
    copy(&sample(), stored.path());
    assert_eq!(census.clone().out(stored.path()).pending(), Ok(vec![]));
    assert_eq!(run(&census.clone().out(stored.path())), run(&census.out(fresh.path())));
    let lines = |folder: &Path| -> Vec<Vec<u8>> {
        contents(folder).values().map(|bytes| bytes.trim_ascii_end().to_vec()).collect()
    };
    assert!(lines(fresh.path()) == lines(&sample()), "the pieces have changed");
}

#[test]
fn a_later_format_is_refused_and_left_alone() {
    let folder = tempdir().unwrap();
    let rest = r#""format":2}"#;
    let line = format!(r#"{{"crc32":"{:08x}",{rest}"#, crc32fast::hash(rest.as_bytes()));
    fs::write(folder.path().join("kunz-census.json"), line).unwrap();
    assert!(failure(&of_genus(5).out(folder.path())).1.contains("is in format 2"));
    assert_eq!(contents(folder.path()).len(), 1);
}

#[test]
fn pieces_travel_as_text() {
    let folder = tempdir().unwrap();
    let census = Census::new(12..=13).lengths().out(folder.path());
    let pieces = census.pending().unwrap();
    assert_eq!(pieces.len(), 16);
    let result = |piece: &str| Census::run_piece(piece, &Control::new());
    for piece in pieces.iter().rev().chain(&pieces[..3]) {
        census.record(&result(piece).unwrap()).unwrap();
    }
    assert_eq!(census.pending(), Ok(vec![]));
    assert_eq!(census.run(&Control::new()), Census::new(12..=13).lengths().run(&Control::new()));

    let foreign = result(&of_genus(12).pending().unwrap()[0]).unwrap();
    assert!(census.record(&foreign).unwrap_err().to_string().contains("not of genus 12..13"));
    assert!(of_genus(12).record(&foreign).unwrap_err().to_string().contains("no folder"));
    assert!(census.record(&pieces[0]).unwrap_err().to_string().contains("damaged"));
    assert!(result(&pieces[0].replace("12", "11")).unwrap_err().to_string().contains("damaged"));
}

#[test]
fn impossible_requests_are_refused() {
    for (index, shares) in [(0, 3), (4, 3), (0, 0)] {
        assert!(failure(&of_genus(5).shard(index, shares)).1.contains("from 1 to N"));
    }
    let (first, last) = (5, 4);
    assert_eq!(failure(&Census::new(first..=last)).0, ErrorKind::Invalid);
    assert_eq!(failure(&of_genus(u64::MAX)).0, ErrorKind::Limit);
    assert_eq!(Census::new(0..=1000).pending().unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(run(&of_genus(5).multiplicity(u64::MAX)).count(), 0);
    let file = tempfile::NamedTempFile::new().unwrap();
    assert_eq!(failure(&of_genus(5).out(file.path())).0, ErrorKind::Storage);
}

const CHILD_FOLDER: &str = "KUNZ_TEST_CENSUS_FOLDER";

/// Runs the calling test again in a process of its own, after a shell command.
#[cfg(unix)]
fn child(test: &str, setup: &str, folder: &Path) -> Command {
    let mut command = Command::new("sh");
    command.arg("-c").arg(format!("{setup}; exec \"$0\" --exact {test}"));
    command.arg(std::env::current_exe().unwrap()).env(CHILD_FOLDER, folder).stdout(Stdio::null());
    command
}

#[test]
#[cfg(unix)]
fn a_killed_census_resumes() {
    let census = of_genus(24);
    if let Some(folder) = std::env::var_os(CHILD_FOLDER) {
        run(&census.out(folder));
        return;
    }
    let folder = tempdir().unwrap();
    for files in [1, 5, 20, 40] {
        let mut child = child("a_killed_census_resumes", "true", folder.path()).spawn().unwrap();
        while fs::read_dir(folder.path()).unwrap().count() < files {
            assert!(child.try_wait().unwrap().is_none_or(|status| status.success()));
            std::thread::yield_now();
        }
        child.kill().unwrap();
        child.wait().unwrap();
    }
    assert_eq!(run(&census.clone().out(folder.path())), run(&census));
}

#[test]
#[cfg(unix)]
fn a_disk_with_no_room_gets_an_error_and_loses_nothing() {
    let census = of_genus(12);
    if let Some(folder) = std::env::var_os(CHILD_FOLDER) {
        let (kind, message) = failure(&census.out(folder));
        assert!(kind == ErrorKind::Storage && message.contains("cannot write"), "{message}");
        return;
    }
    let folder = tempdir().unwrap();
    run(&census.clone().shard(1, 2).out(folder.path()));
    let before = contents(folder.path());
    let test = "a_disk_with_no_room_gets_an_error_and_loses_nothing";
    assert!(child(test, "trap '' XFSZ; ulimit -f 0", folder.path()).status().unwrap().success());
    assert!(contents(folder.path()) == before);
    assert_eq!(run(&census.clone().out(folder.path())), run(&census));
}
