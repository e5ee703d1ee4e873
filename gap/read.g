ReadPackage("kunz", "lib/helper.gi");
ReadPackage("kunz", "lib/command.gi");
ReadPackage("kunz", "lib/kunz.gi");
