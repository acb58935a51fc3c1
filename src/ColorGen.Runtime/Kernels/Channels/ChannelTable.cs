using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>The channels of a line, and the search for one by its PDG codes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChannelTable
{
    private readonly int _legCount, _incoming;
    private readonly Dictionary<int, (string Name, LegKind Kind)> _particles;
    private readonly Func<ChannelLegs, ColorSumEvaluator>[] _kernels;
    private readonly ConcurrentDictionary<(SubamplitudeBasis, string), SubamplitudeBasis> _bases = new();

    // The first finds a listed channel by any order of its outgoing codes. The second has each order that has been asked for.
    private readonly Dictionary<int[], Row>.AlternateLookup<ReadOnlySpan<int>> _rows;
    private readonly ConcurrentDictionary<int[], Channel>.AlternateLookup<ReadOnlySpan<int>> _seen;

    /// <summary>Unpacks the channels.</summary>
    /// <param name="particles">Each particle that occurs, with the kind that it has if it goes out.</param>
    /// <param name="kernels">Each makes the sums of a channel that it serves.</param>
    /// <param name="divisors">The numbers of colour states and of orders of identical particles that the channels have.</param>
    /// <param name="numbers">
    /// The numbers of legs, of incoming legs and of channels. For each channel there follow its particles, its kernel's number
    /// for each leg, its kernel, and its two divisors. All but the legs are places in the lists above.
    /// </param>
    public ChannelTable(
        (int Code, string Name, LegKind Kind)[] particles,
        Func<ChannelLegs, ColorSumEvaluator>[] kernels,
        double[] divisors,
        PackedNumbers numbers)
    {
        ArgumentNullException.ThrowIfNull(divisors);
        ArgumentNullException.ThrowIfNull(numbers);
        _particles = particles.ToDictionary(particle => particle.Code, particle => (particle.Name, particle.Kind));
        (_kernels, _legCount, _incoming) = (kernels, numbers.Read(), numbers.Read());
        _rows = new Dictionary<int[], Row>(new CodeComparer(_incoming)).GetAlternateLookup<ReadOnlySpan<int>>();
        _seen = new ConcurrentDictionary<int[], Channel>(new CodeComparer(_legCount)).GetAlternateLookup<ReadOnlySpan<int>>();
        var channels = new Channel[numbers.Read()];
        for (int k = 0; k < channels.Length; k++)
        {
            int[] pdg = [.. numbers.Read(_legCount).Select(place => particles[place].Code)], kernelLegs = numbers.Read(_legCount);
            var row = new Row(pdg, kernelLegs, numbers.Read(), 1 / divisors[numbers.Read()], 1 / divisors[numbers.Read()]);
            _rows[pdg] = row;
            channels[k] = Add(pdg, row);
        }
        Channels = [.. channels];
    }

    /// <summary>Each channel, with one order of its outgoing particles.</summary>
    public ImmutableArray<Channel> Channels { get; }

    /// <summary>The channel of some particles, with its legs in their order; null if they are no channel.</summary>
    public Channel? Find(ReadOnlySpan<int> pdg) => pdg.Length != _legCount ? null
        : _seen.TryGetValue(pdg, out Channel? channel) ? channel
        : _rows.TryGetValue(pdg, out Row? row) ? Add(pdg.ToArray(), row)
        : null;

    private Channel Add(int[] pdg, Row row)
    {
        // Identical particles take the listed channel's legs in their order.
        int[] unused = [.. row.Pdg], kernelLegs = new int[_legCount];
        for (int leg = 0; leg < _legCount; leg++)
        {
            int listed = Array.IndexOf(unused, pdg[leg]);
            (kernelLegs[leg], unused[listed]) = (row.KernelLegs[listed], 0);
        }
        ColorSumEvaluator sums = _kernels[row.Kernel](new ChannelLegs([.. pdg.Select(LegOf)], kernelLegs, _bases));
        return _seen.Dictionary.GetOrAdd(pdg, new Channel([.. pdg], sums, row.ColorAverage, row.SymmetryFactor));
    }

    private Leg LegOf(int code, int index)
    {
        (string name, LegKind kind) = _particles[code];
        bool isIncoming = index < _incoming;
        LegKind crossed = kind switch { LegKind.Quark => LegKind.Antiquark, LegKind.Antiquark => LegKind.Quark, _ => kind };
        return new Leg(index + 1, name, isIncoming ? crossed : kind, isIncoming);
    }

    private sealed record Row(int[] Pdg, int[] KernelLegs, int Kernel, double ColorAverage, double SymmetryFactor);

    /// <summary>Compares lists of codes of one length, so that a span can be looked up without a copy.</summary>
    /// <param name="ordered">How many codes must be in the same places. The others may be in any order.</param>
    private sealed class CodeComparer(int ordered)
        : IEqualityComparer<int[]>, IAlternateEqualityComparer<ReadOnlySpan<int>, int[]>
    {
        public bool Equals(int[]? x, int[]? y) => Equals(x.AsSpan(), y!);

        public bool Equals(ReadOnlySpan<int> alternate, int[] other)
        {
            foreach (int code in alternate[ordered..])
            {
                if (alternate.Count(code) != other.Count(code))
                    return false;
            }
            return alternate[..ordered].SequenceEqual(other.AsSpan(0, ordered));
        }

        public int GetHashCode(int[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<int> alternate)
        {
            int hash = 0;
            foreach (int code in alternate[..ordered])
                hash = unchecked(hash * 61 + code);
            foreach (int code in alternate[ordered..])
                hash = unchecked(hash + HashCode.Combine(code));
            return hash;
        }

        public int[] Create(ReadOnlySpan<int> alternate) => alternate.ToArray();
    }
}
