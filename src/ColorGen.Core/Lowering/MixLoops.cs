using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a mix to loops over its tuples, with the network unrolled.</summary>
internal sealed class MixLoops(LibraryBuilder library)
{
    // A large transform repeats itself, run after run of slots.
    private readonly Dictionary<(Network, EquatableList<int>, EquatableList<Source>), CountedCall> _known = [];

    public IEnumerable<CountedCall> Lower(Mix mix) => Enumerable.Range(0, mix.Tuples.Length)
        .GroupBy(k => new EquatableList<Source>(mix.Sources?[k].Select(source => source.Kind) ?? []))
        .Select(like => Lower(
            mix.Network, [.. like.Select(k => mix.Tuples[k])], [.. like.SelectMany(k => mix.Sources?[k] ?? [])]));

    /// <summary>Slots and inputs are counted from the lowest, so that other mixes can share the routine and its table.</summary>
    private CountedCall Lower(Network network, int[][] tuples, Source[] sources)
    {
        IEnumerable<int> workRead = sources.Where(source => source.Space == Space.Work).Select(source => source.Slot);
        int origin = tuples.SelectMany(tuple => tuple).Concat(workRead).Min();
        int input = sources.Where(s => s.Space.IsInput()).Select(s => s.Space.InputNumber()).DefaultIfEmpty().Min();
        var slots = new EquatableList<int>(tuples.SelectMany(tuple => tuple, (_, slot) => slot - origin));
        var reads = new EquatableList<Source>(sources.Select(source => source.Space == Space.Work
            ? source with { Slot = source.Slot - origin }
            : source with { Space = source.Space.Shifted(-input) }));
        CountedCall loop = _known.GetOrAdd((network, slots, reads), _ => Write(network, slots, reads));
        return loop with { Call = loop.Call with { WorkOffset = origin, InputOffset = input } };
    }

    private CountedCall Write(Network network, EquatableList<int> slots, EquatableList<Source> sources)
    {
        int size = network.Size, turns = slots.Count / size;
        var codelet = new Codelet(turns);
        Load[] places = Array.ConvertAll(Columns(slots), column => new Load(Space.Work, codelet.Near(column)));
        Scaled[] values = sources.Count == 0 ? Array.ConvertAll(places, codelet.Graph.Leaf) : Read(codelet, Columns(sources));
        codelet.Graph.Run(network, values);
        Result[] results = [.. places.Zip(values, (place, value) => new Result(place, codelet.Graph.Exact(value)))];
        string what = sources.Count == 0 ? "work slots in place" : "subamplitudes into work slots";
        return codelet.Finish(library, "Mix", Invariant($"Mixes {size} {what}: a step of the Fourier transform."), results);

        T[][] Columns<T>(EquatableList<T> items) => Arrays.Of(size, k => Arrays.Of(turns, turn => items[turn * size + k]));
    }

    /// <summary>Sources are listed one by one unless they are neighbours: any other pattern would need its own routine.</summary>
    private static Scaled[] Read(Codelet codelet, Source[][] columns)
    {
        bool neighbours = Enumerable.Range(0, columns.Length)
            .All(k => columns[k].Select(source => source.Slot - k).SequenceEqual(columns[0].Select(source => source.Slot)));
        Position first = Listed(columns[0]);
        return Arrays.Of(columns.Length, k =>
        {
            Source[] column = columns[k];
            Position slot = neighbours || k == 0 ? first with { Offset = k } : Listed(column);
            Scaled value = codelet.Graph.Leaf(new Load(column[0].Space, slot));
            return codelet.Graph.OfKind(column[0], codelet.Weighted(value, Array.ConvertAll(column, source => source.Weight)));
        });

        Position Listed(Source[] column) => codelet.Listed(Array.ConvertAll(column, source => source.Slot));
    }
}
