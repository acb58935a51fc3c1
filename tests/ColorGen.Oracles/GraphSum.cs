using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>
/// Random numbers on cubic graphs. Dressed with their colour factors they give a full amplitude, and summed over the graphs that
/// are planar in an ordering they give its subamplitude, so the two sides test a whole decomposition.
/// </summary>
internal sealed class GraphSum
{
    private readonly Dictionary<string, Complex> _subamplitudes = [];

    public GraphSum(int count, Random random, Func<Graph> draw)
    {
        Graphs = [.. Enumerable.Range(0, count).Select(_ => (draw(), random.NextComplex()))];
        foreach (var (graph, value) in Graphs)
        {
            foreach (var word in graph.Words)
            {
                string key = Key(word.Legs, graph.Routed.Select(line => (line, TurnIn(word, line))));
                _subamplitudes[key] = _subamplitudes.GetValueOrDefault(key) + word.Sign * value;
            }
        }
    }

    public (Graph Graph, Complex Value)[] Graphs { get; }

    public Complex this[int[] ordering] => _subamplitudes.GetValueOrDefault(Key(ordering, []));

    public Complex[] In(SubamplitudeBasis basis) =>
        [.. basis.Select(slot => _subamplitudes.GetValueOrDefault(Key([.. slot.Legs], slot.QuarkLines.Zip(slot.Turns))))];

    /// <summary>Each graph's colour factor times its number and a weight.</summary>
    public IEnumerable<Term[]> Dressed(Func<Graph, double> weight) =>
        Graphs.Select(dressed => Array.ConvertAll(dressed.Graph.Color, term => weight(dressed.Graph) * dressed.Value * term));

    private static LoopTurn TurnIn(Word word, QuarkLine line) =>
        word.Legs.IndexOf(line.Quark) < word.Legs.IndexOf(line.Antiquark) ? LoopTurn.Right : LoopTurn.Left;

    private static string Key(int[] ordering, IEnumerable<(QuarkLine Line, LoopTurn Turn)> routed) =>
        string.Join(' ', ordering.RotatedTo(ordering.Min()))
        + string.Concat(routed.Select(line => $" {line.Line.Quark}-{line.Line.Antiquark} {line.Turn}").Order());
}
