// What the harness does for memories. An `owner` is the path of an instance, and an `asker` is a source file or "".

// Reads a file of `depth` words of `width` bits, for panelsim_contents.
import "DPI-C" function void panelsim_open_contents(string file, string asker, string owner, int width, int depth);
// 32 bits of the file that was last opened. Those that it does not give are taken from `otherwise`.
import "DPI-C" function int panelsim_contents(longint first_bit, int otherwise);
// What $readmemh should open for a name.
import "DPI-C" function string panelsim_readmem_file(string file, string asker);
// Adds a warning to the report, once however often it is given.
import "DPI-C" function void panelsim_warn(string owner, string text);
