use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::sync::{Arc, Once};

use serde_json::Value;

/// A semigroup whose minimum the search does not prove in minutes.
pub const HARD: &str = "301,2409..2708 --classical";

pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    /// The output of a command that must have succeeded in silence.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    #[track_caller]
    pub fn json(self) -> Vec<Value> {
        records(&self.ok())
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

pub fn records(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
}

/// The command with these arguments, split at spaces.
pub fn command(arguments: &str) -> Command {
    // Where the tests run as a background job, the command would inherit an ignored SIGINT.
    static HANDLED: Once = Once::new();
    HANDLED.call_once(|| {
        let (signal, always) = (signal_hook::consts::SIGINT, Arc::new(true.into()));
        signal_hook::flag::register_conditional_default(signal, always).unwrap();
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_kunz"));
    command.args(arguments.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn kunz(arguments: &str) -> Ran {
    kunz_with(arguments, "")
}

pub fn kunz_with(arguments: &str, input: &str) -> Ran {
    let mut child = command(arguments).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        child.wait_with_output().unwrap().into()
    })
}

pub fn numbers(list: &Value) -> Vec<u64> {
    list.as_array().unwrap().iter().map(|n| n.as_u64().unwrap()).collect()
}

/// The gaps of a semigroup in the JSON output, from the definition.
pub fn gaps(semigroup: &Value) -> Vec<u64> {
    let generators = numbers(&semigroup["generators"]);
    let (mut is_element, mut run) = (vec![true], 1);
    while run < generators[0] {
        let x = is_element.len();
        let is_sum = generators.iter().any(|&g| g as usize <= x && is_element[x - g as usize]);
        is_element.push(is_sum);
        run = if is_sum { run + 1 } else { 0 };
    }
    (0..is_element.len() as u64).filter(|&x| !is_element[x as usize]).collect()
}

/// Checks from the definitions that the components are of this kind and intersect to `s`.
#[track_caller]
pub fn check_components(s: &Value, components: &Value, classical: bool) {
    let mut missed = std::collections::BTreeSet::new();
    let components = components.as_array().unwrap();
    for component in components {
        let gaps = gaps(component);
        let (genus, f) = (gaps.len() as i64, gaps.last().map_or(-1, |&f| f as i64));
        let m = component["generators"][0].as_i64().unwrap();
        assert_eq!((&component["genus"], &component["frobenius"]), (&genus.into(), &f.into()));
        let class = match 2 * genus - f {
            1 => "symmetric",
            2 => "pseudo-symmetric",
            _ if !classical && genus == m - 1 => "ordinary",
            _ if !classical && genus == m && f < 2 * m => "almost-ordinary",
            _ => panic!("{component} is not irreducible"),
        };
        assert_eq!(component["class"], class);
        assert!(classical || s["generators"][0] == m);
        missed.extend(gaps);
    }
    assert!(missed.into_iter().eq(gaps(s)), "the components do not intersect to {s}");
    assert!(components.is_sorted_by_key(|component| -component["frobenius"].as_i64().unwrap()));
}
