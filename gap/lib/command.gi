# Putting questions to the kunz command. Nothing here is for users.

KUNZ.Codes := rec(done := 0, rejected := 1, timeLimit := 3, interrupted := 130);

# The latest search for a decomposition: its semigroup, the answers that it has had, and the ticket
# of one that is outstanding.
KUNZ.search := rec(answers := []);

# Stops the latest search if a call left it behind, and keeps its answer.
KUNZ.Collect := function()
  local search, answer;
  search := KUNZ.search;
  if IsBound(search.ticket) then
    answer := KUNZ.Exchange(KUNZ.NewTicket(), []);
    if IsRecord(answer) and IsBound(search.ticket) and answer.ticket = search.ticket then
      Add(search.answers, answer);
    fi;
    Unbind(search.ticket);
  fi;
end;

# The exit code, errors and output of the command. The record `call` gets its ticket and answers.
KUNZ.Answer := function(arguments, call)
  local ask, answer;
  ask := function()
    local ticket, answer;
    if not IsIdenticalObj(call, KUNZ.search) then
      KUNZ.Collect();
    fi;
    ticket := KUNZ.NewTicket();
    call.ticket := ticket;
    answer := KUNZ.Exchange(ticket, Concatenation(arguments, ["--format=gap"]));
    if IsRecord(answer) then
      Add(call.answers, answer);
    fi;
    Unbind(call.ticket);
    return answer;
  end;
  while true do
    answer := ask();
    if answer = "unread" then
      # The helper died between two calls.
      answer := ask();
    fi;
    if answer in ["unread", "lost"] then
      ErrorNoReturn("the kunz process ended without an answer. The next call starts another.");
    elif IsRecord(answer) and answer.code <> KUNZ.Codes.interrupted then
      return answer;
    elif IsBound(call.semigroup) then
      # Calls from a break loop, before this one and in it, may make other searches.
      KUNZ.search := call;
      Error("kunz was interrupted. LastDecomposition() has the best,\n",
        "and 'return;' starts the search again.");
      KUNZ.search := call;
    else
      Error("kunz was interrupted. 'return;' starts the work again.");
    fi;
  od;
end;

KUNZ.Refuse := function(answer)
  ErrorNoReturn("kunz gave no proved answer (exit code ", answer.code, ").\n", Chomp(answer.errors));
end;

# The value of a whole and proved answer, or fail if the time limit ended the work.
KUNZ.Value := function(answer)
  if answer.code = KUNZ.Codes.timeLimit then
    return fail;
  elif answer.code <> KUNZ.Codes.done then
    KUNZ.Refuse(answer);
  fi;
  return EvalString(answer.output);
end;

KUNZ.Run := arguments -> KUNZ.Value(KUNZ.Answer(arguments, rec(answers := [])));

# The record that was printed, whatever the exit code; or fail if there is none, or only its start.
KUNZ.Printed := function(answer)
  if not EndsWith(answer.output, ")\n") then
    return fail;
  fi;
  return EvalString(answer.output);
end;

# kunz's notation, from what is already known of s.
KUNZ.Notation := function(s)
  if HasGenerators(s) then
    return Concatenation("<", JoinStringsWithSeparator(Generators(s)), ">");
  fi;
  return Concatenation("{", JoinStringsWithSeparator(SmallElements(s)), ",->}");
end;

# The flag for the option timeLimit, in a list.
KUNZ.TimeLimit := function()
  local seconds;
  seconds := ValueOption("timeLimit");
  if seconds = fail or IsInfinity(seconds) then
    return [];
  elif not (IsRat(seconds) or IsFloat(seconds)) or not Float(seconds) >= 0. then
    ErrorNoReturn("the option timeLimit must be a number of seconds, such as 10 or 1/2");
  fi;
  return [Concatenation("--time-limit=", String(Float(seconds)))];
end;

# The flag for the option certificate, in a list.
KUNZ.Certificate := function(path)
  local getcwd;
  if path = fail then
    return [];
  elif not IsString(path) or IsEmpty(path) or '\000' in path then
    ErrorNoReturn("the option certificate must be the name of a file");
  fi;
  path := UserHomeExpand(path);
  if path[1] <> '/' then
    # GAP may have changed its folder since the helper started. Without these it cannot.
    getcwd := First(["GAP_getcwd", "IO_getcwd"], IsBoundGlobal);
    if getcwd = fail then
      path := Concatenation("./", path);
    else
      path := Concatenation(ValueGlobal(getcwd)(), "/", path);
    fi;
  fi;
  return [Concatenation("--certificate=", path)];
end;

# The flag for components with a property, in a list. The command knows which there are.
KUNZ.Into := function(property)
  if '\000' in property then
    ErrorNoReturn("<property> must be the name of a property, such as \"symmetric\"");
  fi;
  return [Concatenation("--into=", property)];
end;

# kunz prints minimal generators, which numericalsgps would be slow to confirm.
KUNZ.WithMinimalGenerators := function(s)
  SetMinimalGenerators(s, Generators(s));
  return s;
end;
