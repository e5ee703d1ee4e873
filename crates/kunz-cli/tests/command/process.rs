//! Signals, pipes and the time limit. That they are quick is for the benchmark to show.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Child;
use std::thread::sleep;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::*;

pub fn interrupt(child: &Child) {
    kill_process(Pid::from_child(child), Signal::INT).unwrap();
}

/// Generators whose Apéry set takes minutes.
fn slow_to_build() -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let generators = (0..5000).map(|_| format!(",{}", rng.u64(5_000_000..10_000_000) * 1000 + 1));
    format!("5000000{}", generators.collect::<String>())
}

/// The exit code, once the command has ended by itself.
#[track_caller]
fn ended(child: &mut Child) -> Option<i32> {
    for _ in 0..2000 {
        if let Some(status) = child.try_wait().unwrap() {
            return status.code();
        }
        sleep(Duration::from_millis(10));
    }
    child.kill().unwrap();
    panic!("the command did not end");
}

fn read_line(child: &mut Child) -> String {
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    line
}

fn stderr(child: &mut Child) -> String {
    std::io::read_to_string(child.stderr.take().unwrap()).unwrap()
}

#[test]
fn the_time_limit_leaves_a_decomposition_and_its_certificate() {
    let folder = tempfile::tempdir().unwrap();
    let proof = folder.path().join("proof.json").display().to_string();
    for method in ["fast", "paper"] {
        let options = format!("--method {method} --certificate {proof} --format json");
        let ran = kunz(&format!("decompose {HARD} --time-limit 0.3 {options}"));
        let d = &records(&ran.stdout)[0];
        assert!(ran.code == 3 && d["optimal"] == false && ran.stderr.contains("Not proved"));
        check_components(&d["semigroup"], &d["components"], true);
        let verdict = &kunz(&format!("verify {proof} --format json")).json()[0];
        for key in ["semigroup", "kind", "size", "lower_bound", "optimal"] {
            assert_eq!(verdict[key], d[key]);
        }
    }
}

#[test]
fn the_time_limit_leaves_lengths_undecided() {
    let ran = kunz(&format!("lengths {HARD} --time-limit 0.3 --format json"));
    assert_eq!(ran.code, 3);
    assert!(!numbers(&records(&ran.stdout)[0]["undecided"]).is_empty());
}

#[test]
fn fields_that_need_no_search_get_none() {
    let targets = kunz(&format!("decompose {HARD} --fields targets --format json")).json();
    assert_eq!(numbers(&targets[0]["targets"]), (2108..2408).collect::<Vec<_>>());
}

#[test]
fn building_the_semigroup_obeys_the_time_limit_and_ctrl_c() {
    let decompose = format!("decompose {}", slow_to_build());
    let mut child = command(&format!("{decompose} --time-limit 0.1")).spawn().unwrap();
    assert_eq!(ended(&mut child), Some(3));
    assert!(stderr(&mut child).contains("no answer"));

    let mut child = command(&decompose).spawn().unwrap();
    sleep(Duration::from_secs(1));
    interrupt(&child);
    assert_eq!((ended(&mut child), read_line(&mut child).as_str()), (Some(130), ""));
}

#[test]
fn ctrl_c_prints_the_best_decomposition() {
    let child = command(&format!("decompose {HARD} --format json")).spawn().unwrap();
    sleep(Duration::from_millis(1500));
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    let d = &records(std::str::from_utf8(&output.stdout).unwrap())[0];
    assert_eq!(d["optimal"], false);
    check_components(&d["semigroup"], &d["components"], true);
    assert!(!output.stderr.contains(&b'\r'), "a pipe gets no progress");
}

#[test]
fn ctrl_c_ends_a_wait_for_input_or_for_a_reader() {
    let mut waiting = command("decompose --file - --fields size").spawn().unwrap();
    waiting.stdin.as_ref().unwrap().write_all(b"<5,7,9>\n").unwrap();
    assert_eq!(read_line(&mut waiting), "2\n");
    interrupt(&waiting);
    assert_eq!(ended(&mut waiting), Some(130));

    let mut blocked = command("list --genus 50").spawn().unwrap();
    read_line(&mut blocked);
    sleep(Duration::from_millis(100));
    interrupt(&blocked);
    assert_eq!(ended(&mut blocked), Some(130));
}

#[test]
fn ctrl_c_leaves_whole_lines() {
    let mut child = command("census --genus 1..60 --format json").spawn().unwrap();
    let mut first = [0];
    child.stdout.as_mut().unwrap().read_exact(&mut first).unwrap();
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    let printed = String::from_utf8([&first[..], &output.stdout].concat()).unwrap();
    assert!((1..).zip(records(&printed)).all(|(genus, record)| record["genus"] == genus));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in [
        "list --genus 50",
        "oversemigroups 90..179 --classical --format json",
        "info 3,1000000000000 --gaps --format json",
        "oversemigroups --file - --classical",
    ] {
        let mut child = command(arguments).spawn().unwrap();
        child.stdin.as_ref().unwrap().write_all(b"<90..179>\n").unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        assert_eq!((ended(&mut child), stderr(&mut child).as_str()), (Some(0), ""), "{arguments}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    for arguments in ["info 5,7,9", "list --genus 50", "completions bash", "--help"] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let mut child = command(arguments).stdout(full).spawn().unwrap();
        assert_eq!(ended(&mut child), Some(2));
        assert!(stderr(&mut child).starts_with("error: cannot write the results"));
    }
}
