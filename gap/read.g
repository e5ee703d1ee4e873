ReadPackage("kunz", "lib/command.gi");
ReadPackage("kunz", "lib/kunz.gi");
