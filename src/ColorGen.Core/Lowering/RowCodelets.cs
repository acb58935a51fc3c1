using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Lowers the short rows of a gather that recur. Rows of one pattern differ only in their slots, so their sum is written out
/// once, with no table of weights, no inner loop, and one store even if it reads both inputs and work slots.
/// </summary>
internal static class RowCodelets
{
    /// <summary>Adds a call for each of the commonest patterns, and returns the gather of the rows that are left.</summary>
    public static Gather Lower(Gather gather, LibraryBuilder library, List<CountedCall> calls)
    {
        Source[][] rows = Array.ConvertAll(gather.Rows, row => row.Length > Costs.PatternLength ? row : Sorted(row));
        IEnumerable<int[]> patterns = Enumerable.Range(0, rows.Length)
            .Where(k => rows[k].Length is > 0 and <= Costs.PatternLength)
            .GroupBy(k => Array.ConvertAll(rows[k], source => source with { Slot = 0 }), ArrayComparer<Source>.Instance)
            .Select(like => like.ToArray())
            .Where(like => Accesses(like) >= Costs.PatternAccesses)
            .OrderByDescending(Accesses)
            .Take(Costs.Patterns);
        var done = new HashSet<int>();
        foreach (int[] like in patterns)
        {
            calls.Add(Write(Part(gather.Target, gather.Slots, rows, like), library));
            done.UnionWith(like);
        }
        return Part(gather.Target, gather.Slots, gather.Rows, Arrays.IndicesWhere(rows.Length, k => !done.Contains(k)));

        int Accesses(int[] like) => like.Length * (rows[like[0]].Length + 1);
    }

    private static Gather Part(Space target, int[] slots, Source[][] rows, int[] chosen) =>
        new(target, Array.ConvertAll(chosen, k => slots[k]), Array.ConvertAll(chosen, k => rows[k]));

    private static Source[] Sorted(Source[] row) =>
        [.. row.OrderBy(source => (source.Space, source.Parameter, source.TimesI, -source.Weight.ToDouble()))];

    /// <summary>Inputs are counted from the lowest, so that a bra and a ket share the routine and its table.</summary>
    private static CountedCall Write(Gather like, LibraryBuilder library)
    {
        Source[] pattern = like.Rows[0];
        int input = pattern[0].Space.IsInput() ? pattern[0].Space.InputNumber() : 0;
        var codelet = new Codelet(like.Rows.Length);
        Graph graph = codelet.Graph;
        var kinds = new List<Scaled>();
        foreach (IGrouping<Source, int> kind in Enumerable.Range(0, pattern.Length).GroupBy(k => pattern[k].Kind))
            kinds.Add(graph.OfKind(kind.Key, graph.Sum([.. kind.Select(Term)])));
        var result = new Result(new Load(like.Target, codelet.Counted(like.Slots)), graph.Applied(graph.Sum(kinds)));
        string purpose = Invariant($"Writes a sum of {pattern.Length} to each of some slots: a step of a change of basis.");
        CountedCall loop = codelet.Finish(library, "AddUp", purpose, [result]);
        return loop with { Call = loop.Call with { InputOffset = input } };

        Scaled Term(int k)
        {
            Position slot = codelet.Listed(Array.ConvertAll(like.Rows, row => row[k].Slot));
            return graph.Leaf(new Load(pattern[k].Space.Shifted(-input), slot)).Times(pattern[k].Weight);
        }
    }
}
