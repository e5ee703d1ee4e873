# The helper: one kunz process that lasts, and answers each request. Nothing here is for users.
# crates/kunz-cli/src/gap_helper/mod.rs has the protocol.
#
# Ctrl-C can enter the break loop before any statement, and other calls can be made from there. So
# each request has a ticket, and a call takes only the answer that bears its own.

BindGlobal("KUNZ", rec(Directories := DirectoriesSystemPrograms, ticket := 0));

# A saved workspace holds the stream, but not the process.
CallAndInstallPostRestore(function()
  KUNZ.helper := fail;
end);

KUNZ.HowToInstall := Concatenation(
  "In a clone of kunz, run `cargo install --path crates/kunz-cli` or\n",
  "`pip install .`, check that `kunz --version` works, and restart GAP.");

KUNZ.Program := function()
  local path;
  path := First(List(KUNZ.Directories(), directory -> Filename(directory, "kunz")),
    path -> IsExecutableFile(path) = true and IsDirectoryPath(path) <> true);
  if path = fail then
    ErrorNoReturn("the kunz command is not on the PATH.\n", KUNZ.HowToInstall);
  fi;
  return path;
end;

# GAP's process number, or fail where neither the IO package nor the system tells it.
KUNZ.ProcessNumber := function()
  local file, status;
  if IsBoundGlobal("IO_getpid") then
    return ValueGlobal("IO_getpid")();
  fi;
  file := InputTextFile("/proc/self/stat");
  if file = fail then
    return fail;
  fi;
  status := ReadLine(file);
  CloseStream(file);
  return Int(status{[1 .. Position(status, ' ') - 1]});
end;

# What the helper has written, perhaps nothing; or fail if it has ended. ReadAll would be deaf to
# Ctrl-C while it waits.
KUNZ.Read := function(stream)
  if UNIXSelect([FileDescriptorOfStream(stream)], [], [], 0, 100000) <= 0 then
    return "";
  fi;
  return READ_IOSTREAM_NOWAIT(stream![1], 4096);
end;

KUNZ.Close := function()
  local helper;
  helper := KUNZ.helper;
  KUNZ.helper := fail;
  if helper <> fail then
    CloseStream(helper.stream);
  fi;
end;

KUNZ.Start := function()
  local program, stream, said, more;
  program := KUNZ.Program();
  # The shell catches standard error. The path is no part of its script.
  stream := InputOutputLocalProcess(Directory("."), "/bin/sh",
    ["-c", "exec \"$0\" --gap-helper-1 2>&1", program]);
  if stream = fail then
    ErrorNoReturn("GAP cannot start ", program);
  fi;
  said := "";
  repeat
    more := KUNZ.Read(stream);
    if more = fail then
      CloseStream(stream);
      Add(said, '\n');
      ErrorNoReturn("the kunz command is of another version than this package, or is broken.\n",
        KUNZ.HowToInstall, "\nThe command said: ", said{[1 .. Position(said, '\n') - 1]});
    fi;
    Append(said, more);
  until EndsWith(said, "kunz is ready\n");
  KUNZ.helper := rec(stream := stream, owner := KUNZ.ProcessNumber());
end;

# The stream to a helper of this process. A fork of GAP must leave its parent's alone.
KUNZ.Stream := function()
  if KUNZ.helper <> fail and KUNZ.helper.owner <> KUNZ.ProcessNumber() then
    KUNZ.helper := fail;
  elif KUNZ.helper <> fail and IsEndOfStream(KUNZ.helper.stream) then
    KUNZ.Close();
  fi;
  if KUNZ.helper = fail then
    KUNZ.Start();
  fi;
  return KUNZ.helper.stream;
end;

# By the clock, so that a fork of GAP does not repeat its parent's tickets.
KUNZ.NewTicket := function()
  KUNZ.ticket := Maximum(KUNZ.ticket + 1, NanosecondsSinceEpoch());
  return KUNZ.ticket;
end;

# The answer that starts after this position, or fail if some of it is still to come.
KUNZ.WholeAnswer := function(text, start)
  local last, numbers, output;
  last := Position(text, '\n', start);
  if last = fail then
    return fail;
  fi;
  numbers := List(SplitString(text{[start + 1 .. last - 1]}, " "), Int);
  output := last + numbers[3];
  if Length(text) < output + numbers[4] then
    return fail;
  fi;
  return rec(ticket := numbers[1], code := numbers[2],
    errors := text{[last + 1 .. output]}, output := text{[output + 1 .. output + numbers[4]]});
end;

# Sends a request, and waits. The result is the answer, or else a word for why there is none:
# "overtaken" by a call from the break loop; or the helper ended, with the request "unread" or "lost".
KUNZ.Exchange := function(ticket, arguments)
  local stream, mark, text, start, more, answer;
  stream := KUNZ.Stream();
  # The zeros in front end any request that was cut short.
  WriteAll(stream, JoinStringsWithSeparator(
    Concatenation(["", "", ticket], arguments, ["", ""]), "\000"));
  mark := Concatenation("\n", String(ticket), ":");
  text := "";
  start := fail;
  answer := fail;
  while answer = fail do
    more := KUNZ.Read(stream);
    if KUNZ.ticket <> ticket then
      return "overtaken";
    elif more = fail then
      KUNZ.Close();
      if start = fail then
        return "unread";
      fi;
      return "lost";
    fi;
    Append(text, more);
    if start = fail then
      start := PositionSublist(text, mark);
    fi;
    if start <> fail then
      answer := KUNZ.WholeAnswer(text, start + Length(mark) - 1);
    fi;
  od;
  return answer;
end;
