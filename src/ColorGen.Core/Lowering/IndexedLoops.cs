using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers an indexed mix to a loop over its tuples, with the network unrolled.</summary>
/// <remarks>
/// For each tuple of the list, the table says where the pattern of its slots stands. In a long list the patterns are counted from
/// a start, which comes next, so that few of them serve all tuples. If there are weights, the place of their pattern comes last.
/// </remarks>
internal static class IndexedLoops
{
    private const string Tuple = "tuple", Pattern = "pattern", Start = "start", Factors = "factors";

    public static CountedCall Lower(IndexedMix mix, LoopScope? scope, LibraryBuilder library)
    {
        SourceList list = mix.List;
        bool hasStarts = list.Slots.Length > Costs.PlainList;
        string[] entries = [Pattern, .. hasStarts ? [Start] : (string[])[], .. list.Weights is null ? [] : (string[])[Factors]];

        // The tuples are counted from their lowest slot. A list of work slots needs the first, so the routine is told the gap.
        int own = mix.Tuples.Min(slots => slots.Min());
        bool inWork = list.Model.Space == Space.Work;
        int input = list.Model.Space.IsInput() ? list.Model.Space.InputNumber() : 0;
        int[] steps = LoopScope.Steps(scope, loop => loop.StepOf(own));
        var codelet = new Codelet(mix.Tuples.Length) { LastArgument = inWork ? "gap" : null };
        int table = library.Indices(Table(mix, hasStarts, library));
        int[] listSteps = LoopScope.Steps(scope, loop => loop.ListStep / mix.TupleLength * entries.Length);
        codelet.Walk(Tuple, LoopScope.At(scope, listSteps, table), entries);

        Load[] tuple = Arrays.Of(mix.Network.Size, k =>
            new Load(Space.Work, codelet.Near([.. mix.Tuples.Select(slots => slots[k] - own)], codelet.LastArgument)));
        Load[] listed = Arrays.Of(mix.TupleLength, k =>
            new Load(list.Model.Space.Shifted(-input), codelet.LookedUp(new Position(Pattern, k), hasStarts ? Start : null)));
        Graph graph = codelet.Graph;
        Scaled[] values = graph.Run(mix.Network, mix.Writes ? Array.ConvertAll(tuple, graph.Leaf) : [.. listed.Select(Read)]);
        Result[] results = [.. (mix.Writes ? listed : tuple).Zip(values, (place, value) => new Result(place, graph.Applied(value)))];

        string purpose = Invariant($"{(mix.Writes ? "Writes" : "Reads")} {mix.TupleLength} scattered slots at a time")
            + (mix.Network.Steps.Length == 0 ? "." : ", with a step of the Fourier transform.");
        (Call call, long operations) = codelet.Finish(library, mix.Writes ? "Scatter" : "Collect", purpose, results);
        Position offset = LoopScope.At(scope, steps, own);
        return new CountedCall(
            inWork ? call with { Arguments = new(call.Arguments.Append(offset)) } : call with { WorkOffset = offset, InputOffset = input },
            operations);

        Scaled Read(Load load, int k)
        {
            Scaled value = graph.Leaf(load);
            return graph.OfKind(list.Model, list.Weights is null
                ? value.Times(list.Model.Weight)
                : new(graph.Apply(Operator.Multiply, graph.Leaf(new Constant(new Position(Factors, k))).Node, value.Node)));
        }
    }

    private static List<int> Table(IndexedMix mix, bool hasStarts, LibraryBuilder library)
    {
        var table = new List<int>();
        for (int first = 0; first < mix.List.Slots.Length; first += mix.TupleLength)
        {
            var slots = new ArraySegment<int>(mix.List.Slots, first, mix.TupleLength);
            int start = hasStarts ? slots.Min() : 0;
            table.Add(library.Indices(slots.Select(slot => slot - start)));
            if (hasStarts)
                table.Add(start);
            if (mix.List.Weights is { } weights)
                table.Add(library.Constants(new ArraySegment<Real>(weights, first, mix.TupleLength)));
        }
        return table;
    }
}
