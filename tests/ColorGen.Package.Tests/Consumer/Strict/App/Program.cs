using System;
using System.Linq;
using System.Numerics;
using ColorGen;
using Physics;

// A ladder of n gluons squares to (2N)ⁿ⁻² (N² − 1). Eight gluons are enough to be summed from tables.
const int Points = 19;
var ladders = new Complex[EightGluons.TreeSize * Points];
ladders.AsSpan(0, Points).Fill(1);
var borns = new double[Points];
EightGluons.BornBatch(ladders, borns);

double[] results =
[
    FourGluons.Born([1, 0]),
    QuarkPair.Virtual([1], [1], [], nf: 5), // 4 C_F N
    Photon.Correlate([1], 1, 3), // −(N/2) (N² − 1)
    Photon.Instance.Born([1]), // N² − 1
    borns[0],
    borns[^1],
    FourQuarks.Born([1, -1.0 / 3]), // the Fierz identity: N² − 1
    EightGluons.TreeBasis.IndexOf(1, 7, 6, 5, 4, 3, 2, 8), // the last of 6! orderings
];
Console.WriteLine(string.Join(' ', results.Select(result => Math.Round(result, 6))));

[ColorSum("qbq", Loop = 1)]
internal static partial class QuarkPair;

[ColorSum("8g")]
internal static partial class EightGluons;
