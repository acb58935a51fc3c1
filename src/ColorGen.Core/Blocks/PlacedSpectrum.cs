using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>A spectrum in work slots of its own, and the mixes that compute it.</summary>
/// <remarks>
/// The passes are gone through from last to first, so that networks which feed no wanted slot can be left out. The mixes are then
/// put in the order that suits the cache: a run of slots that fits in it goes through every pass that stays within the run,
/// before the next run starts. Passes over a span that no cache holds are taken a piece of it at a time.
/// </remarks>
internal sealed class PlacedSpectrum(PlanBuilder plan, Spectrum spectrum)
{
    public int First { get; } = plan.Reserve(spectrum.Size);

    private GroupTransform Transform => spectrum.Transform;

    /// <summary>The work slots of some of a block's columns, in one row of its representation.</summary>
    public int[] Slots(int block, int[] indices, int row)
    {
        SpectrumBlock side = spectrum.Blocks[block];
        return Array.ConvertAll(indices, index => First + side.OrbitAt(index) * Transform.Order + side.PlaceAt(index, row));
    }

    /// <summary>The transform of some coefficients.</summary>
    /// <param name="coefficients">One for each tensor.</param>
    /// <param name="wanted">The work slots that are read afterwards. Those of other spectra may be among them.</param>
    public List<Mix> Forward(Source[] coefficients, IEnumerable<int> wanted)
    {
        var live = new HashSet<int>(wanted);
        var mixes = new List<(int End, int Piece, Mix Mix)>();
        for (int pass = Transform.Passes.Count - 1; pass >= 0; pass--)
        {
            int span = Transform.Passes[pass].Span, run = RunLength(span);
            Stage stage = Notes.Pass(spectrum, pass);
            List<PlacedNetwork> needed = Needed(Transform.Passes[pass], live);
            int[] pieces = Transform.PiecesOf(span);
            (int Run, int Piece, Network Network) Key(PlacedNetwork placed) =>
                ((placed.Places[0] - First) / run, pieces[(placed.Places[0] - First) % span], placed.Network);
            foreach (var like in needed.GroupBy(Key))
            {
                var tuples = new List<MixTuple>();
                foreach ((_, int[] slots) in like)
                    tuples.Add(new MixTuple(slots, pass == 0 ? Reads(slots, coefficients) : null));
                int end = Math.Min((like.Key.Run + 1) * run, spectrum.Size);
                var mix = new Mix(like.Key.Network, [.. tuples]) { Pass = pass, Span = span, Stage = stage };
                mixes.Add((end, like.Key.Piece, mix));
            }
        }
        return [.. mixes.OrderBy(entry => (entry.End, entry.Mix.Span, entry.Piece, entry.Mix.Pass)).Select(entry => entry.Mix)];
    }

    /// <summary>The transpose of <see cref="Forward"/>, in place. Slots that have not been written count as zero.</summary>
    public IEnumerable<Operation> Backward(int[] written)
    {
        int[] blank = [.. Arrays.Range(First, spectrum.Size).Except(written)];
        yield return new Gather(Space.Work, blank, Array.ConvertAll(blank, _ => Array.Empty<Source>()))
        {
            Stage = Stage.Transform("Zeros for the entries that no block gives"),
        };

        // Mixes that shared a network share its transpose, and so their code.
        var transposes = new Dictionary<Network, Network>();
        foreach (Mix mix in Forward(new Source[spectrum.Operand.Tensors.Count], written).Reversed())
        {
            if (mix.Network.Size == 1)
                continue;
            yield return mix with
            {
                Network = transposes.GetOrAdd(mix.Network, network => network.Transposed()),
                Tuples = Array.ConvertAll(mix.Tuples, tuple => new MixTuple(tuple.Slots)),
                Stage = Stage.Transform(mix.Stage.Remark + ", backwards"),
            };
        }
    }

    /// <summary>For each tensor, the work slots that it is spread to.</summary>
    public Source[][] TransposedSpread()
    {
        var rows = new SourceRows(spectrum.Operand.Tensors.Count);
        for (int place = 0; place < spectrum.Size; place++)
        {
            (int tensor, Real weight) = spectrum.Spread(place);
            rows.Add(tensor, new Source(Space.Work, First + place, weight));
        }
        return rows.ToArray();
    }

    /// <summary>As many spans of the last pass that fits in the cache as it holds, or one span of a later pass.</summary>
    private int RunLength(int span)
    {
        int cached = Transform.Passes.Last(pass => pass.Span <= Costs.CachedSlots).Span;
        return Math.Max(span, Costs.CachedSlots / cached * cached);
    }

    /// <summary>The networks of a pass that write a live slot, on their work slots. All of those are live before it.</summary>
    private List<PlacedNetwork> Needed(Pass pass, HashSet<int> live)
    {
        var needed = new List<PlacedNetwork>();
        for (int orbit = 0; orbit < spectrum.Orbits.Length; orbit++)
        {
            int origin = First + orbit * Transform.Order;
            foreach ((Network network, int[] places) in pass.Networks)
            {
                int[] slots = Array.ConvertAll(places, place => origin + place);
                if (!live.Overlaps(slots))
                    continue;
                live.UnionWith(slots);
                needed.Add(new PlacedNetwork(network, slots));
            }
        }
        return needed;
    }

    private Source[] Reads(int[] slots, Source[] coefficients)
    {
        var sources = new Source[slots.Length];
        for (int k = 0; k < slots.Length; k++)
        {
            (int tensor, Real weight) = spectrum.Spread(slots[k] - First);
            sources[k] = coefficients[tensor].Times(weight);
        }
        return sources;
    }
}
