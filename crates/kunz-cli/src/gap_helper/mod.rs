//! The process that the GAP package keeps, as GAP is slow to start one. It is private to
//! `gap/lib/helper.gi`, and answers one request after another on standard input and output.
//!
//! A request is a ticket and then the arguments of the command. Each field ends with a zero byte,
//! and an empty field ends the request. It replaces any request before it. A ticket alone instead
//! stops the latest work as Ctrl-C would, and asks for its answer again.
//!
//! The helper writes [`GREETING`] once. To a request it writes `\nTICKET:` at once, and when the
//! work has ended `WORK CODE ERRORS OUTPUT\n`: the ticket that started the work, its exit code, and
//! the lengths of its standard error and output, which follow. If there was no work, all four are 0.

mod worker;

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::parent_id;

use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::sys::select::{FdSet, select};
use nix::sys::signal::{SigSet, Signal};
use nix::sys::termios::{SetArg, cfmakeraw, tcgetattr, tcsetattr};
use nix::sys::time::{TimeVal, TimeValLike};

use self::worker::Worker;

/// The only argument of the helper. Its number changes with the protocol.
pub(crate) const FLAG: &str = "--gap-helper-1";

const GREETING: &[u8] = b"kunz is ready\n";

/// How often to look whether GAP lives. The end of the input does not always tell, as processes
/// that GAP starts later inherit its side of the terminal.
const PARENT_CHECK_MILLISECONDS: i64 = 250;

const CHUNK_BYTES: usize = 64 << 10;

struct Helper {
    input: File,
    output: File,
    unfinished_request: Vec<u8>,
    unsent: VecDeque<u8>,
    /// The latest work, and the ticket that started it.
    work: Option<(Vec<u8>, Worker)>,
}

/// Answers requests until GAP is gone. The process must have no other thread.
pub(crate) fn serve() -> io::Result<()> {
    // Ctrl-C reaches all of GAP's process group, and is for the worker alone.
    SigSet::from(Signal::SIGINT).thread_block()?;
    // Workers inherit the number of cores, which is slow to find.
    kunz::Control::new().threads();
    let (gap, mut helper, mut chunk) = (parent_id(), Helper::new()?, vec![0; CHUNK_BYTES]);
    while parent_id() == gap {
        helper.send()?;
        let (has_input, ready_pipes) = helper.wait()?;
        if has_input {
            match helper.input.read(&mut chunk) {
                Ok(0) => break,
                Ok(length) => helper.receive(&chunk[..length])?,
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                Err(error) => return Err(error),
            }
        } else if let Some((_, worker)) = &mut helper.work
            && ready_pipes.contains(&true)
        {
            worker.read(ready_pipes, &mut chunk)?;
            helper.answer_if_ended()?;
        }
    }
    Ok(())
}

impl Helper {
    fn new() -> io::Result<Self> {
        let input = File::from(io::stdin().as_fd().try_clone_to_owned()?);
        let output = File::from(io::stdout().as_fd().try_clone_to_owned()?);
        if input.is_terminal() {
            // GAP connects by a terminal, which would act on control characters.
            let mut settings = tcgetattr(&input)?;
            cfmakeraw(&mut settings);
            tcsetattr(&input, SetArg::TCSANOW, &settings)?;
        }
        // GAP may send a long request in place of reading a long answer.
        fcntl(&output, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        let unsent = GREETING.to_vec().into();
        Ok(Self { input, output, unfinished_request: Vec::new(), unsent, work: None })
    }

    /// Whether the input can be read, and which of the worker's pipes.
    fn wait(&self) -> io::Result<(bool, [bool; 2])> {
        let pipes = self.work.as_ref().map_or([None; 2], |(_, worker)| worker.pipes());
        let (mut readable, mut writable) = (FdSet::new(), FdSet::new());
        readable.insert(self.input.as_fd());
        pipes.into_iter().flatten().for_each(|pipe| readable.insert(pipe));
        if !self.unsent.is_empty() {
            writable.insert(self.output.as_fd());
        }
        let mut patience = TimeVal::milliseconds(PARENT_CHECK_MILLISECONDS);
        match select(None, &mut readable, &mut writable, None, &mut patience) {
            Err(nix::Error::EINTR) => readable.clear(),
            outcome => _ = outcome?,
        }
        let ready_pipes = pipes.map(|pipe| pipe.is_some_and(|pipe| readable.contains(pipe)));
        Ok((readable.contains(self.input.as_fd()), ready_pipes))
    }

    fn send(&mut self) -> io::Result<()> {
        if self.unsent.is_empty() {
            self.unsent.shrink_to(CHUNK_BYTES);
            return Ok(());
        }
        match self.output.write(self.unsent.as_slices().0) {
            Ok(length) => _ = self.unsent.drain(..length),
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    fn receive(&mut self, bytes: &[u8]) -> io::Result<()> {
        for &byte in bytes {
            if byte != 0 || self.unfinished_request.last().is_some_and(|&last| last != 0) {
                self.unfinished_request.push(byte);
            } else if let [request @ .., 0] = &std::mem::take(&mut self.unfinished_request)[..] {
                self.begin(&request.split(|&byte| byte == 0).collect::<Vec<_>>())?;
            }
        }
        Ok(())
    }

    fn begin(&mut self, request: &[&[u8]]) -> io::Result<()> {
        let [ticket, arguments @ ..] = request else { return Ok(()) };
        self.unsent = [b"\n", *ticket, b":"].concat().into();
        self.send()?;
        if !arguments.is_empty() {
            // The earlier worker ends first, so that the next inherits nothing of it.
            self.work = None;
            self.work = Some((ticket.to_vec(), Worker::start(arguments)?));
        } else if let Some((_, worker)) = &mut self.work {
            worker.interrupt();
        }
        self.answer_if_ended()
    }

    fn answer_if_ended(&mut self) -> io::Result<()> {
        let Some((ticket, worker)) = &self.work else { return writeln!(self.unsent, "0 0 0 0") };
        if let Some((code, [errors, output])) = worker.answer() {
            self.unsent.extend(ticket);
            writeln!(self.unsent, " {code} {} {}", errors.len(), output.len())?;
            self.unsent.extend(errors);
            self.unsent.extend(output);
        }
        Ok(())
    }
}
