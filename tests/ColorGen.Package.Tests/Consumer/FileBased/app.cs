#:package ColorGen@PACKED_VERSION
using ColorGen;

Console.WriteLine($"{FourGluons.Born([1, 0]):F0}");

[ColorSum("gggg")]
static partial class FourGluons;
