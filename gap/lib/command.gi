# Running the kunz command. Nothing here is for users.

BindGlobal("KUNZ", rec(Directories := DirectoriesSystemPrograms));

KUNZ.Program := function()
  local path;
  path := First(List(KUNZ.Directories(), directory -> Filename(directory, "kunz")),
    path -> IsExecutableFile(path) = true and IsDirectoryPath(path) <> true);
  if path = fail then
    ErrorNoReturn("the kunz command is not on the PATH.\n",
      "In a clone of kunz, run `cargo install --path crates/kunz-cli` or\n",
      "`pip install .`, check that `kunz --version` works, and restart GAP.");
  fi;
  return path;
end;

# A line of kunz's notation, from what is already known of s.
KUNZ.Line := function(s)
  if HasGenerators(s) then
    return Concatenation("<", JoinStringsWithSeparator(Generators(s)), ">\n");
  fi;
  return Concatenation("{", JoinStringsWithSeparator(SmallElements(s)), ",->}\n");
end;

# The value that kunz prints for these arguments and this standard input. Any exit code but 0 means
# that the answer is missing, partial or not proved, and is an error.
KUNZ.Run := function(arguments, input)
  local program, log, output, stream, status, message;
  program := KUNZ.Program();
  log := TmpName();
  output := "";
  stream := OutputTextString(output, true);
  # Process cannot catch standard error, so a shell does. The arguments are no part of its script.
  status := Process(DirectoryCurrent(), "/bin/sh", InputTextString(input), stream,
    Concatenation(["-c", "exec \"$@\" 2>\"$0\"", log, program], arguments, ["--format", "gap"]));
  CloseStream(stream);
  message := StringFile(log);
  RemoveFile(log);
  if status <> 0 then
    if message = fail then
      message := "";
    fi;
    ErrorNoReturn("kunz gave no proved answer (exit code ", status, ").\n", Chomp(message));
  fi;
  return EvalString(output);
end;

# The records for one semigroup. It goes by standard input, as a command line has a limited length.
KUNZ.Ask := {arguments, s} -> KUNZ.Run(Concatenation(arguments, ["--file", "-"]), KUNZ.Line(s));

# kunz prints minimal generators, which numericalsgps would be slow to confirm.
KUNZ.WithMinimalGenerators := function(s)
  SetMinimalGenerators(s, Generators(s));
  return s;
end;

KUNZ.Minimum := function(s, flags)
  local answer;
  answer := KUNZ.Ask(Concatenation(["decompose", "--fields", "optimal,components"], flags), s)[1];
  if answer.optimal <> true then
    ErrorNoReturn("kunz did not prove its decomposition minimum.");
  fi;
  return List(answer.components, KUNZ.WithMinimalGenerators);
end;

KUNZ.Lengths := {s, flags} ->
  KUNZ.Ask(Concatenation(["lengths", "--fields", "lengths"], flags), s)[1].lengths;
