# Builds the manual, as text for GAP's help and as HTML. Run `gap makedoc.g` in this folder.

LoadPackage("GAPDoc");
MakeGAPDocDoc("doc", "kunz.xml", [], "kunz", "nopdf");
CopyHTMLStyleFiles("doc");
QuitGap();
