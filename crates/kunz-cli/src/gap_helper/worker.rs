//! The ordinary command, run in a fork of the helper.
//!
//! A fork is far quicker than a start, above all where the command is a Python script. And the
//! command's signals, exit code and memory end with it, as they do in a shell.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::ffi::OsStrExt;
use std::{iter, process, thread};

use nix::sys::signal::{SigSet, Signal, kill};
use nix::sys::wait::{WaitStatus, waitpid};
use nix::unistd::{ForkResult, Pid, dup2_stderr, dup2_stdin, dup2_stdout, fork};

use crate::process::watch;

/// A longer answer would not fit in GAP, and an endless one would fill the memory.
const MOST_ANSWER_BYTES: usize = 1 << 30;

const TOO_LONG: &[u8] = b"error: the answer is past the limit of 1 GiB for GAP\n";

pub(super) struct Worker {
    id: Pid,
    /// A byte interrupts the worker. The pipe closes however the helper ends, which ends the worker.
    lifeline: PipeWriter,
    /// Its standard error and output, while they are open.
    pipes: [Option<PipeReader>; 2],
    written: [Vec<u8>; 2],
    exit_code: Option<i32>,
}

impl Worker {
    pub(super) fn start(arguments: &[&[u8]]) -> io::Result<Self> {
        let ((errors, stderr), (output, stdout)) = (io::pipe()?, io::pipe()?);
        let (orders, lifeline) = io::pipe()?;
        // SAFETY: the helper has one thread, so the child inherits no lock that is held.
        #[allow(unsafe_code)]
        let side = unsafe { fork() }?;
        let ForkResult::Parent { child: id } = side else {
            drop((errors, output, lifeline));
            process::exit(work(arguments, stderr, stdout, orders).unwrap_or(2).into())
        };
        let pipes = [Some(errors), Some(output)];
        Ok(Self { id, lifeline, pipes, written: Default::default(), exit_code: None })
    }

    pub(super) fn pipes(&self) -> [Option<BorrowedFd<'_>>; 2] {
        self.pipes.each_ref().map(|pipe| pipe.as_ref().map(AsFd::as_fd))
    }

    /// Takes in what waits in those of [`Self::pipes`] that are `ready`.
    pub(super) fn read(&mut self, ready: [bool; 2], chunk: &mut [u8]) -> io::Result<()> {
        for ((pipe, written), ready) in self.pipes.iter_mut().zip(&mut self.written).zip(ready) {
            let Some(reader) = pipe.as_mut().filter(|_| ready) else { continue };
            match reader.read(chunk)? {
                0 => *pipe = None,
                length => written.extend_from_slice(&chunk[..length]),
            }
        }
        if self.written[1].len() > MOST_ANSWER_BYTES {
            self.end();
            (self.pipes, self.written) = ([None, None], [TOO_LONG.to_vec(), Vec::new()]);
            self.exit_code = Some(2);
        } else if self.pipes.iter().all(Option::is_none) {
            #[allow(clippy::wildcard_enum_match_arm, reason = "its cases differ by system")]
            let code = match waitpid(self.id, None)? {
                WaitStatus::Exited(_, code) => code,
                WaitStatus::Signaled(_, signal, _) => 128 + signal as i32,
                status => unreachable!("we wait for the end alone, not for {status:?}"),
            };
            self.exit_code = Some(code);
        }
        Ok(())
    }

    /// The exit code, standard error and standard output, once it has ended.
    pub(super) fn answer(&self) -> Option<(i32, &[Vec<u8>; 2])> {
        self.exit_code.map(|code| (code, &self.written))
    }

    pub(super) fn interrupt(&mut self) {
        // This fails only if the worker has ended.
        let _ = self.lifeline.write(&[0]);
    }

    fn end(&mut self) {
        if self.exit_code.is_none() {
            let _ = kill(self.id, Signal::SIGKILL).and_then(|()| waitpid(self.id, None));
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.end();
    }
}

fn work(
    arguments: &[&[u8]],
    stderr: PipeWriter,
    stdout: PipeWriter,
    orders: PipeReader,
) -> io::Result<u8> {
    dup2_stdin(File::open("/dev/null")?)?;
    dup2_stdout(stdout)?;
    dup2_stderr(stderr)?;
    SigSet::from(Signal::SIGINT).thread_unblock()?;
    thread::spawn(move || obey(orders));
    let arguments = arguments.iter().map(|argument| OsStr::from_bytes(argument));
    Ok(crate::run(iter::once(OsStr::new("kunz")).chain(arguments)))
}

fn obey(mut orders: PipeReader) {
    while orders.read_exact(&mut [0]).is_ok() {
        // A second Ctrl-C would give up the best answer.
        if !watch::interrupted() {
            let _ = kill(Pid::this(), Signal::SIGINT);
        }
    }
    let _ = kill(Pid::this(), Signal::SIGKILL);
}
