using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a form with a small block to a loop over its vectors, with the block unrolled.</summary>
internal static class FormLoop
{
    public static CountedCall Lower(Form form, LibraryBuilder library)
    {
        var codelet = new Codelet(form.Vectors.Length);
        Graph graph = codelet.Graph;
        int[][]? bras = (form as Contract)?.Bras;
        int origin = form.Vectors.Concat(bras ?? []).Min(slots => slots.Min());
        var block = new BlockGraph(graph, form);
        block.Add(Reader(form.Vectors), bras is null ? null : Reader(bras));

        Result[] results = [.. block.Totals.Select((total, k) =>
        {
            var sum = new Variable(Invariant($"total{k}"));
            return new Result(sum, graph.Exact(graph.Sum(graph.Leaf(sum), total)));
        })];
        string size = Invariant($"{form.Block.Length} by {form.Block[0].Length}");
        CountedCall loop = bras is null
            ? codelet.Finish(library, "Squares", $"Adds |R x|^2 for each of some vectors x, with a {size} factor R.", results)
            : codelet.Finish(library, "Contract", $"Adds x B y for each of some pairs of vectors, with a {size} block B.", results);
        return loop with { Call = loop.Call with { WorkOffset = origin, OutputOffset = form.Output } };

        Func<int, Scaled> Reader(int[][] vectors)
        {
            Position[] slots = Arrays.Of(vectors[0].Length, k => codelet.Near(Array.ConvertAll(vectors, v => v[k] - origin)));
            return k => graph.Leaf(new Load(Space.Work, slots[k]));
        }
    }
}
