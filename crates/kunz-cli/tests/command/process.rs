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
fn stats_name_the_strategy_that_won_each_bound() {
    let ran = kunz("decompose 91,1184..1273 --classical --threads 1 --stats --fields size");
    assert_eq!((ran.code, ran.stdout.as_str()), (0, "17\n"));
    let line = |name| ran.stderr.lines().find(|line| line.starts_with(name)).unwrap();
    assert!(line("branch and bound").contains("lower") && line("branch and bound").contains(" 17"));
    assert!(line("tables and greedy").contains("upper"), "{}", ran.stderr);
    assert!(kunz("decompose 5,7,9 --stats").stderr.contains("none of the search's strategies ran"));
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

/// Its lengths are soon known, and their examples would fill many gigabytes.
const MANY_EXAMPLES: &str = "lengths 1000..1999 --classical";

/// Checks that the examples are whole, and are those of the first lengths only.
#[track_caller]
fn check_examples_left_out(stdout: &str, stderr: &str) {
    let answer = &records(stdout)[0];
    let (lengths, examples) = (numbers(&answer["lengths"]), answer["examples"].as_array().unwrap());
    assert!(lengths.last() == Some(&500) && answer["interval"] == true);
    for (example, &length) in examples.iter().zip(&lengths) {
        assert_eq!(example["components"].as_array().unwrap().len() as u64, length);
    }
    let note = format!("the examples of length {} and up were left out", lengths[examples.len()]);
    assert!(stderr.contains(&note), "{stderr}");
}

#[test]
fn the_time_limit_leaves_out_examples() {
    let ran = kunz(&format!("{MANY_EXAMPLES} --time-limit 0.2 --format json"));
    assert_eq!(ran.code, 3);
    check_examples_left_out(&ran.stdout, &ran.stderr);
    for (format, end) in
        [("text", "\n"), ("csv", "]\"\n"), ("gap", "]),\n]\n"), ("latex", "\\par\n")]
    {
        let arguments = format!("lengths --file - --classical --time-limit 0.1 --format {format}");
        let ran = kunz_with(&arguments, "1000..1999\n");
        assert!(ran.code == 3 && ran.stdout.ends_with(end), "{format}");
        assert!(ran.stderr.contains("line 1: The time limit was reached, so the examples"));
    }
}

#[test]
fn ctrl_c_leaves_out_examples() {
    let child = command(&format!("{MANY_EXAMPLES} --format json")).spawn().unwrap();
    sleep(Duration::from_secs(1));
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    let text = |bytes| String::from_utf8(bytes).unwrap();
    check_examples_left_out(&text(output.stdout), &text(output.stderr));
}

#[test]
fn a_small_answer_keeps_its_examples_when_the_search_is_stopped() {
    let ran =
        kunz_with("lengths --file - --classical --time-limit 1e-9 --format json", "130..259\n");
    let answer = &records(&ran.stdout)[0];
    assert!(ran.code == 3 && !ran.stderr.contains("left out"));
    assert_eq!(answer["examples"].as_array().unwrap().len(), numbers(&answer["lengths"]).len());
}

#[test]
fn long_runs_of_undecided_lengths_are_ranges() {
    let ran = kunz_with("lengths --file - --classical --time-limit 1e-9", "200..399\n");
    let line = ran.stdout.lines().find(|line| line.contains("undecided")).unwrap();
    assert!(line.contains("{2..") && line.matches(',').count() <= 2, "{line}");
}

#[test]
fn a_printed_certificate_verifies_and_says_if_it_is_unproved() {
    let ran = kunz(&format!("decompose {HARD} --time-limit 0.3 --certificate -"));
    assert!(ran.code == 3 && ran.stderr.contains("Not proved minimum"));
    assert_eq!(kunz_with("verify - --fields optimal", &ran.stdout).ok(), "false\n");
    for option in ["--explain", "--fields size", "--format csv"] {
        let ran = kunz(&format!("decompose 5,7,9 --certificate - {option}"));
        assert_eq!((ran.code, ran.stdout.as_str()), (2, ""));
    }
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
    let size = "note: the output has 999999999999 numbers, about 13 TB\n";
    for (arguments, note) in [
        ("list --genus 50", ""),
        ("oversemigroups 90..179 --classical --format json", ""),
        ("info 3,1000000000000 --fields gaps --format json", size),
        ("oversemigroups --file - --classical", ""),
    ] {
        let mut child = command(arguments).spawn().unwrap();
        child.stdin.as_ref().unwrap().write_all(b"<90..179>\n").unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        assert_eq!(
            (ended(&mut child), stderr(&mut child).as_str()),
            (Some(0), note),
            "{arguments}"
        );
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
