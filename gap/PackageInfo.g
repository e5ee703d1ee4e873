SetPackageInfo(rec(
  PackageName := "kunz",
  Subtitle := "Minimum decompositions of numerical semigroups",
  Version := "0.1.0",
  Date := "21/12/2026",
  License := "MIT",
  Status := "dev",
  Persons := [],

  # GAP requires these addresses. The package has no site: it comes with the source of kunz.
  PackageWWWHome := "https://kunz.invalid/",
  README_URL := "https://kunz.invalid/README.md",
  PackageInfoURL := "https://kunz.invalid/PackageInfo.g",
  ArchiveURL := "https://kunz.invalid/kunz-0.1.0",
  ArchiveFormats := ".tar.gz",

  AbstractHTML := Concatenation(
    "Proved minimum decompositions of numerical semigroups into irreducible and m-irreducible ",
    "ones, and their sets of lengths, computed by the <code>kunz</code> command."),
  Keywords := ["numerical semigroup", "irreducible", "decomposition"],

  PackageDoc := rec(
    BookName := "kunz",
    LongTitle := ~.Subtitle,
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six"),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [["numericalsgps", ">= 1.4.0"]],
    SuggestedOtherPackages := [],
    ExternalConditions := ["the kunz command on the PATH"]),

  # The package loads without the command, so that a call can say how to install it.
  AvailabilityTest := ReturnTrue,
  TestFile := "tst/testall.g"));
