//! The `console` blocks of the manual and of `snapshots/`, and the examples in `--help`.
//!
//! Each block runs in `sh`, in a new folder. Standard error counts as output, a line `...` matches
//! any lines, and a command may fail only if the next is `echo $?` or its output shows an error.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::kunz;

/// The output, standard error included, and the exit code.
fn shell(line: &str, folder: &Path, last_code: i32) -> (String, i32) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_kunz")).parent().unwrap().display();
    let mut sh = Command::new("sh");
    sh.arg("-c").arg(format!("exec 2>&1; (exit {last_code}); {line}")).current_dir(folder);
    sh.env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()));
    let output = sh.env_remove("COLUMNS").output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), output.status.code().unwrap())
}

fn matches(expected: &[&str], actual: &[&str]) -> bool {
    match expected {
        [] => actual.is_empty(),
        ["...", rest @ ..] => (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..])),
        [line, rest @ ..] => actual.first() == Some(line) && matches(rest, &actual[1..]),
    }
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

/// What is wrong with each command of a page.
fn faults(page: &str) -> Vec<String> {
    let mut faults = Vec::new();
    for block in page.split("```console").skip(1) {
        let block = block.split("```").next().unwrap();
        let folder = tempfile::tempdir().unwrap();
        let mut steps = block.split("\n$ ").peekable();
        assert_eq!(steps.next().unwrap().trim(), "", "a block starts with a command");
        let mut last_code = 0;
        while let Some(step) = steps.next() {
            let (line, expected) = step.split_once('\n').unwrap_or((step, ""));
            let (actual, code) = shell(line, folder.path(), last_code);
            let may_fail = expected.contains("error:")
                || steps.peek().is_some_and(|next| next.starts_with("echo $?"));
            if !matches(&lines(expected), &lines(&actual)) || (code != 0 && !may_fail) {
                faults.push(format!("$ {line}\n{actual}(exit code {code}); expected:\n{expected}"));
            }
            last_code = code;
        }
    }
    faults
}

fn pages_in(folder: PathBuf) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

fn check(pages: Vec<PathBuf>) {
    let (mut blocks, mut report) = (0, String::new());
    for path in pages {
        let page = std::fs::read_to_string(&path).unwrap();
        blocks += page.matches("```console").count();
        for fault in faults(&page) {
            report += &format!("\n{}:\n{fault}\n", path.file_name().unwrap().display());
        }
    }
    assert!(blocks > 0 && report.is_empty(), "{report}");
}

#[test]
fn the_manual_is_true() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    check([pages_in(root.join("docs")), pages_in(root)].concat());
}

#[test]
fn the_snapshots_are_unchanged() {
    check(pages_in(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/snapshots")));
}

#[test]
fn a_false_transcript_is_caught() {
    let count = |block: &str| faults(&format!("```console\n{block}\n```")).len();
    assert_eq!(count("$ kunz list --genus 2\n...\n<3,4,5>"), 0);
    assert_eq!(count("$ kunz list --genus 2\n<3,4,5>"), 1);
    assert_eq!(count("$ kunz list --genus 2\n...\n<3,4>\n..."), 1);
    assert_eq!(count("$ kunz list\n..."), 1);
}

#[test]
fn every_help_has_an_example_that_runs() {
    let overview = kunz("--help").ok();
    let listed = overview.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = listed.lines().filter(|line| !line.starts_with("   "));
    let names: Vec<_> = names.filter_map(|line| line.split_whitespace().next()).collect();
    assert_eq!(names.len(), 13);
    for name in names.into_iter().map(|name| if name == "help" { "" } else { name }) {
        let help = kunz(&format!("{name} --help")).ok();
        let examples = help.split("\nExample").nth(1).expect(name);
        let first = examples.lines().find(|line| line.starts_with("  kunz ")).expect(name);
        let folder = tempfile::tempdir().unwrap();
        let (output, code) = shell(first.split(" > ").next().unwrap(), folder.path(), 0);
        assert_eq!(code, 0, "{first}: {output}");
    }
}
