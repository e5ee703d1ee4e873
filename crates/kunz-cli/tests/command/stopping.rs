//! Every long command under a time limit and under SIGTERM, and the files that it saves.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value, json};

use crate::support::*;

fn send(child: &Child, signal: Signal) {
    kill_process(Pid::from_child(child), signal).unwrap();
}

/// Waits for the first byte of the results, sends the signals, and takes the rest.
fn signalled(mut command: Command, signals: &[Signal]) -> Ran {
    let mut child = command.spawn().unwrap();
    let mut first = [0];
    child.stdout.as_mut().unwrap().read_exact(&mut first).unwrap();
    signals.iter().for_each(|&signal| send(&child, signal));
    let mut output = child.wait_with_output().unwrap();
    output.stdout.insert(0, first[0]);
    output.into()
}

#[test]
fn a_stopped_list_is_the_start_of_the_whole_one() {
    for list in [
        "list --genus 60 --format json",
        "oversemigroups 90..179 --classical",
        "decompositions 40..79 --classical",
    ] {
        let ran = kunz(&format!("{list} --time-limit 0.3"));
        assert!(ran.code == 3 && ran.stderr.contains("time limit"), "{list}");
        let lines = ran.stdout.lines().count();
        assert!(ran.stdout == kunz(&format!("{list} --limit {lines}")).ok(), "{list}");
    }
}

#[test]
fn a_stopped_count_prints_no_number_and_says_how_far_it_came() {
    for (count, input) in [
        ("list --genus 90 --count", ""),
        ("list --genus 90 --count --limit 1000000000000", ""),
        ("oversemigroups 200..399 --classical --count", ""),
        ("oversemigroups --file - --classical --count", "200..399\n"),
        ("census --genus 60", ""),
        ("census --genus 90 --fields count", ""),
    ] {
        let ran = kunz_with(&format!("{count} --time-limit 0.5"), input);
        assert_eq!((ran.code, ran.stdout.trim_start_matches("line\tcount\n")), (3, ""), "{count}");
        assert!(ran.stderr.contains("the time limit was reached after "), "{}", ran.stderr);
    }
}

#[test]
fn a_stopped_census_keeps_the_genera_that_it_finished() {
    let ran = kunz("census --genus 1..60 --format json --time-limit 1");
    assert!(ran.code == 3 && !ran.stdout.is_empty());
    assert!((1..).zip(records(&ran.stdout)).all(|(genus, record)| record["genus"] == genus));
}

#[test]
fn the_time_limit_ends_a_wait_for_input() {
    for arguments in ["verify -", "intersect --file -"] {
        let mut child = command(&format!("{arguments} --time-limit 0.1")).spawn().unwrap();
        let _open = child.stdin.take();
        let ran = Ran::from(child.wait_with_output().unwrap());
        assert!(ran.code == 3 && ran.stdout.is_empty() && ran.stderr.contains("no answer"));
    }
}

#[test]
fn gaps_that_cannot_be_written_in_time_are_not_begun() {
    let ran = kunz("info 100000,100001 --gaps --format json --time-limit 5");
    assert_eq!((ran.code, ran.stdout.as_str()), (3, ""));
    assert!(ran.stderr.contains("9999900001 numbers, about 110 GB"), "{}", ran.stderr);
    assert!(kunz("info 100000,100001 --gaps").ok().contains("Gaps"));
}

#[test]
fn sigterm_acts_as_ctrl_c_does() {
    let ran = signalled(command("census --genus 1..60 --format json"), &[Signal::TERM]);
    assert!(ran.code == 143 && !records(&ran.stdout).is_empty());

    let child = command(&format!("decompose {HARD} --format json")).spawn().unwrap();
    sleep(Duration::from_millis(1500));
    send(&child, Signal::TERM);
    let ran = Ran::from(child.wait_with_output().unwrap());
    let d = &records(&ran.stdout)[0];
    assert!(ran.code == 143 && d["optimal"] == false);
    check_components(&d["semigroup"], &d["components"], true);
}

/// Its components have 3,000 generators each, and there are 2,999 of them.
const LARGE: &str = "3000,6001..8999";

#[test]
fn the_outline_is_that_of_the_components() {
    for question in [
        "1",
        "3,5",
        "5,11,14",
        "9,19..26",
        "70,211..279 --classical --time-limit 0.1",
        "71,97,123,150 --into symmetric",
        "3,5,7 --classical --into symmetric",
    ] {
        let ran = kunz(&format!("decompose {question} --fields outline,components --format json"));
        let d = &records(&ran.stdout)[0];
        let outline = |t: &Value| json!({"frobenius": t["frobenius"], "covers": t["covers"]});
        assert_eq!(
            d["outline"],
            d["components"].as_array().unwrap().iter().map(outline).collect::<Value>()
        );
    }
    for (format, printed) in [
        ("text", "23:{23} 17:{17}"),
        ("csv", r#""[{""frobenius"":23,""covers"":[23]},{""frobenius"":17,""covers"":[17]}]""#),
        (
            "gap",
            "rec(outline := [rec(frobenius := 23, covers := [23]), rec(frobenius := 17, covers := [17])])",
        ),
        ("latex", r"$17$:~$\{17\}$"),
    ] {
        let all = kunz(&format!("decompose 5,11,14 --fields outline --format {format}")).ok();
        assert_eq!(all.lines().last(), Some(printed));
    }
    assert_eq!(kunz("decompose 5,11,14 --fields outline --method paper").code, 2);
}

#[test]
fn the_text_outlines_components_that_are_too_large() {
    let text = kunz("decompose 4000,8001..11999 --time-limit 1").stdout;
    let rows = text.lines().filter(|line| line.starts_with('T') && line.contains('{'));
    let rows: Vec<Vec<_>> = rows.map(|row| row.split_whitespace().collect()).collect();
    assert!(rows.len() == 3999 && text.contains("--fields components"));
    assert_eq!(rows[0], ["T1", "7999", "symmetric", "{7999}"]);
    assert_eq!(rows[3998], ["T3999", "4001", "almost-ordinary", "{4001}"]);
}

#[test]
fn output_that_cannot_be_written_in_time_is_announced_first() {
    let arguments = format!("decompose {LARGE} --time-limit 0.1 --threads 1 --format json");
    let mut child = command(&arguments).spawn().unwrap();
    let mut note = String::new();
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut note).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(note.contains("cannot be written within the time limit"), "{note}");
    let fields = note.split("--fields ").nth(1).unwrap();
    let ran = kunz(&format!("{arguments} --fields {fields}"));
    assert!(!ran.stderr.contains("cannot be written"));
    assert_eq!(records(&ran.stdout)[0]["outline"].as_array().unwrap().len(), 2999);
}

#[test]
fn a_signal_does_not_cut_an_answer_that_is_being_written() {
    let mut child = command("decompose 300,601..899 --format json").spawn().unwrap();
    let mut first = [0];
    child.stdout.as_mut().unwrap().read_exact(&mut first).unwrap();
    send(&child, Signal::TERM);
    // The answer is more than a pipe holds, so the command has to wait for this reader.
    let mut note = String::new();
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut note).unwrap();
    let ran = Ran::from(child.wait_with_output().unwrap());
    let d = &records(&format!("{{{}", ran.stdout))[0];
    assert!(ran.code == 143 && d["components"].as_array().unwrap().len() == 299, "{note}");
}

#[test]
fn stopped_lengths_reach_the_greatest_and_have_their_examples() {
    let ran = kunz_with("lengths --file - --classical --time-limit 0 --format json", "60..119\n");
    let answer = &records(&ran.stdout)[0];
    let lengths = numbers(&answer["lengths"]);
    assert!(lengths.iter().copied().eq(lengths[0]..=30));
    for (index, length) in lengths.into_iter().enumerate() {
        let components = &answer["examples"][index]["components"];
        assert_eq!(components.as_array().unwrap().len() as u64, length);
        check_components(&answer["semigroup"], components, true);
    }
}

#[test]
fn an_ignored_sigint_stays_ignored() {
    let mut sh = Command::new("sh");
    sh.args(["-c", "trap '' INT; exec \"$0\" census --genus 1..60 --time-limit 2"]);
    sh.arg(env!("CARGO_BIN_EXE_kunz")).stdout(Stdio::piped()).stderr(Stdio::piped());
    assert_eq!(signalled(sh, &[Signal::INT]).code, 3);
}

#[test]
fn a_certificate_is_saved_through_links_to_a_file_that_is_not_there() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let save = |name| kunz(&format!("decompose 5,7,9 --certificate {}", path(name).display()));
    std::fs::create_dir(path("inner")).unwrap();
    for (link, target) in
        [("first", "inner/second"), ("inner/second", "proof"), ("loop", "loop"), ("lost", "no/x")]
    {
        std::os::unix::fs::symlink(target, path(link)).unwrap();
    }
    save("first").ok();
    kunz(&format!("verify {}", path("inner/proof").display())).ok();
    assert!(path("first").is_symlink() && path("inner/second").is_symlink());
    for name in ["loop", "lost"] {
        let ran = save(name);
        assert!(ran.code == 2 && ran.stdout.is_empty() && path(name).is_symlink());
    }
}
