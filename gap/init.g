ReadPackage("kunz", "lib/kunz.gd");
