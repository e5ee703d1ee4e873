//! What the command does on a terminal.

use std::fs::File;
use std::io::Read;
use std::process::Command;

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::process::interrupt;
use crate::support::*;

/// The side that shows text, and the side that a program writes to.
fn terminal(columns: u16) -> (File, File) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    rustix::io::fcntl_setfd(&screen, rustix::io::FdFlags::CLOEXEC).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap().into_string().unwrap();
    let device = File::options().read(true).write(true).open(name).unwrap();
    tcsetwinsize(&device, Winsize { ws_row: 24, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 })
        .unwrap();
    (screen.into(), device)
}

fn in_xterm(arguments: &str) -> Command {
    let mut command = command(arguments);
    command.env_clear().env("TERM", "xterm");
    command
}

fn shown(mut command: Command, columns: u16) -> String {
    let (mut screen, device) = terminal(columns);
    let mut child = command.stdout(device).spawn().unwrap();
    drop(command);
    let mut bytes = Vec::new();
    // The end of a terminal's output is an error.
    let _ = screen.read_to_end(&mut bytes);
    assert!(child.wait().unwrap().success());
    String::from_utf8(bytes).unwrap().replace("\r\n", "\n")
}

fn plain(arguments: &str, columns: u16) -> String {
    let mut command = in_xterm(arguments);
    command.env("NO_COLOR", "1");
    shown(command, columns)
}

#[test]
fn colour_is_for_text_on_a_terminal() {
    assert!(shown(in_xterm("decompose 5,11,14"), 80).contains("\x1b["));
    assert!(!shown(in_xterm("decompose 5,11,14 --format json"), 80).contains('\x1b'));
    assert_eq!(plain("decompose 5,11,14", 80), kunz("decompose 5,11,14").ok());
}

#[test]
fn text_fits_the_width_and_loses_nothing() {
    let digits = |text: &str| {
        let mut digits: Vec<_> = text.chars().filter(char::is_ascii_digit).collect();
        digits.sort_unstable();
        digits
    };
    for arguments in [
        "decompose 30,79,110,121..138,141..149 --classical --explain --threads 1",
        "info 30,79,110 --gaps",
        "lengths 12..23 --classical --threads 1",
        "census --genus 12 --lengths",
    ] {
        let whole = kunz(arguments).ok();
        for columns in [30, 60, 80] {
            let text = plain(arguments, columns);
            assert!(text.lines().all(|line| line.chars().count() <= columns.into()), "{text}");
            assert_eq!(digits(&text), digits(&whole));
        }
    }
}

#[test]
fn a_long_search_shows_its_bounds_and_a_short_one_nothing() {
    let (mut screen, device) = terminal(80);
    let quick = in_xterm("decompose 5,7,9").stderr(device.try_clone().unwrap()).output().unwrap();
    assert!(quick.status.success());
    let long = format!("decompose {HARD} --threads 1 --time-limit 30");
    let child = in_xterm(&long).stderr(device).spawn().unwrap();
    let mut text = String::new();
    while !text.contains("and at most") {
        let mut bytes = [0; 1000];
        let count = screen.read(&mut bytes).unwrap();
        assert!(count > 0, "no bounds were shown: {text}");
        text += &String::from_utf8_lossy(&bytes[..count]);
    }
    assert!(!text.contains("0:00:00"), "progress waits for a second");
    assert!(text.split('\r').all(|line| line.len() < 78), "an echoed ^C must fit on the line");
    interrupt(&child);
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(130));
    let _ = screen.read_to_string(&mut text);
    assert!(text.contains("          \r"), "the line is wiped");
}
