LoadPackage("kunz");
TestDirectory(DirectoriesPackageLibrary("kunz", "tst"), rec(exitGAP := true));
