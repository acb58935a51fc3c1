using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a mix to loops over its tuples, with the network unrolled.</summary>
/// <remarks>
/// Tuples whose sources are of the same kinds share a loop. A large transform repeats itself, run after run of slots, so slots
/// and inputs are counted from the lowest that a loop uses. The same routine and table then serve every run, called with an
/// offset.
/// </remarks>
internal sealed class MixLoops(LibraryBuilder library)
{
    private readonly Dictionary<Loop, CountedCall> _known = [];

    public IEnumerable<CountedCall> Lower(Mix mix) => mix.Tuples.GroupBy(Kinds).Select(like => Lower(mix, [.. like]));

    private static EquatableList<Source> Kinds(MixTuple tuple) => new(tuple.Sources?.Select(source => source.Kind) ?? []);

    private CountedCall Lower(Mix mix, MixTuple[] tuples)
    {
        int[] slots = [.. tuples.SelectMany(tuple => tuple.Slots)];
        Source[] sources = [.. tuples.SelectMany(tuple => tuple.Sources ?? [])];
        int origin = slots.Concat(sources.Where(source => source.Space == Space.Work).Select(source => source.Slot)).Min();
        int input = sources.Where(s => s.Space.IsInput()).Select(s => s.Space.InputNumber()).DefaultIfEmpty().Min();
        Source Relative(Source source) => source.Space == Space.Work
            ? source with { Slot = source.Slot - origin }
            : source with { Space = source.Space.Shifted(-input) };

        var loop = new Loop(
            mix.Network, new(slots.Select(slot => slot - origin)), new(sources.Select(Relative)), mix.IsScattered);
        CountedCall known = _known.GetOrAdd(loop, Write);
        return known with { Call = known.Call with { WorkOffset = origin, InputOffset = input } };
    }

    private CountedCall Write(Loop loop)
    {
        int size = loop.Network.Size;
        var codelet = new Codelet(loop.Turns);
        Func<int[], Position> position = loop.IsScattered ? codelet.Listed : codelet.Near;
        Load[] places = Arrays.Of(size, k => new Load(Space.Work, position(loop.Column(loop.Slots, k))));
        Scaled[] values = loop.InPlace ? Array.ConvertAll(places, codelet.Graph.Leaf) : Read(codelet, loop);
        codelet.Graph.Run(loop.Network, values);
        Result[] results = Arrays.Of(size, k => new Result(places[k], codelet.Graph.Applied(values[k])));
        string what = loop.InPlace ? "work slots in place" : "subamplitudes into work slots";
        return codelet.Finish(library, "Transform", Invariant($"Mixes {size} {what}: a step of the Fourier transform."), results);
    }

    /// <summary>Sources are listed one by one unless they are neighbours: any other pattern would need its own routine.</summary>
    private static Scaled[] Read(Codelet codelet, Loop loop)
    {
        var values = new Scaled[loop.Network.Size];
        bool neighbours = loop.ReadsNeighbours;
        Position slot = default;
        for (int k = 0; k < values.Length; k++)
        {
            Source[] column = loop.Column(loop.Sources, k);
            slot = neighbours && k > 0 ? slot with { Offset = k } : codelet.Listed([.. column.Select(source => source.Slot)]);
            Scaled value = codelet.Graph.Leaf(new Load(column[0].Space, slot));
            values[k] = codelet.Graph.OfKind(column[0], codelet.Weighted(value, [.. column.Select(source => source.Weight)]));
        }
        return values;
    }

    /// <summary>A network with the slots and the sources of its tuples, one tuple after another.</summary>
    private sealed record Loop(Network Network, EquatableList<int> Slots, EquatableList<Source> Sources, bool IsScattered)
    {
        public int Turns => Slots.Count / Network.Size;

        public bool InPlace => Sources.Count == 0;

        public bool ReadsNeighbours =>
            Enumerable.Range(0, Sources.Count).All(k => k % Network.Size == 0 || Sources[k].Slot == Sources[k - 1].Slot + 1);

        /// <summary>The item in one place of every tuple.</summary>
        public T[] Column<T>(EquatableList<T> items, int place) => Arrays.Of(Turns, turn => items[turn * Network.Size + place]);
    }
}
