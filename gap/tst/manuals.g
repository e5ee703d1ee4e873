# Runs the examples of the package's manual, and the `gap` blocks of the pages in ../docs.
# It is run from the package's folder.

LoadPackage("kunz");

GapBlocks := function(page)
  local inside, text, line;
  inside := false;
  text := "";
  for line in SplitString(StringFile(Filename(Directory("../docs"), page)), "\n") do
    if StartsWith(line, "```") then
      inside := line = "```gap";
    elif inside then
      Append(text, Concatenation(line, "\n"));
    fi;
  od;
  return text;
end;

pages := Filtered(DirectoryContents("../docs"), name -> EndsWith(name, ".md"));
chapters := ExtractExamples("doc", "kunz.xml", [], "Chapter");
sessions := Concatenation(
  Filtered(List(pages, GapBlocks), text -> text <> ""),
  List(chapters, examples -> Concatenation(List(examples, example -> example[1]))));
passed := List(sessions, text ->
  Test(InputTextString(text), rec(compareFunction := "uptowhitespace")));
Print(Number(passed, IdFunc), " of ", Length(passed), " pages pass\n");
QuitGap(Length(passed) >= 2 and ForAll(passed, IdFunc));
