using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>
/// An operand split into the irreducible representations of a group. Each orbit is spread over the whole group and transformed;
/// with a stabiliser, only some columns of each block are independent.
/// </summary>
internal sealed class Spectrum
{
    // Passes that stay within this many slots are run together, while those slots are in the first-level cache.
    private const int CachedSlots = 720;

    public Spectrum(Operand operand, SymmetryGroup group, GroupTransform transform)
    {
        (Operand, Transform, Orbits) = (operand, transform, operand.Action.Orbits(group));
        var shares = new Dictionary<int[], Share[]>(ArrayComparer<int>.Instance);
        Shares = Array.ConvertAll(Orbits, orbit => shares.GetOrAdd(
            Array.ConvertAll(orbit.Images, image => image.Slot == orbit.Representative ? image.Sign : 0),
            signs => SharesOf(signs, orbit.Stabilizers)));
        Columns = Arrays.Of(transform.Blocks.Length, block =>
            Shares.SelectMany((share, orbit) => share[block].Columns.Select(column => (orbit, column))).ToArray());
    }

    public Operand Operand { get; }
    public GroupTransform Transform { get; }
    public Orbit[] Orbits { get; }

    /// <summary>For each orbit and block.</summary>
    public Share[][] Shares { get; }

    /// <summary>For each block, its independent columns in all orbits.</summary>
    public (int Orbit, int Column)[][] Columns { get; }

    public int Size => Orbits.Length * Transform.Order;

    /// <summary>The work slots of some of a block's columns, as one vector for each row of the representation.</summary>
    public int[][] Vectors(int block, int[] columns, int first)
    {
        int[][] slots = Transform.Blocks[block];
        return Arrays.Of(slots.Length, row => Array.ConvertAll(columns, k =>
            first + Columns[block][k].Orbit * Transform.Order + slots[Columns[block][k].Column][row]));
    }

    /// <summary>For each slot, the tensor that is spread to it, and its weight.</summary>
    public (int Tensor, double Weight) Spread(int slot)
    {
        Orbit orbit = Orbits[slot / Transform.Order];
        SignedSlot image = orbit.Images[slot % Transform.Order];
        return (image.Slot, (double)image.Sign / orbit.Stabilizers);
    }

    /// <summary>The transform of some coefficients into work slots from <paramref name="first"/> on.</summary>
    /// <param name="coefficients">One for each tensor.</param>
    /// <param name="first">The first of <see cref="Size"/> work slots.</param>
    /// <param name="wanted">The slots that are read afterwards; networks that feed none of them are left out.</param>
    public Mix[] Forward(Source[] coefficients, int first, IEnumerable<int> wanted)
    {
        var live = new HashSet<int>(wanted);
        int cached = Transform.Passes.Select(pass => pass.Span).LastOrDefault(span => span <= CachedSlots);
        var mixes = new List<(int End, int Pass, Mix Mix)>();
        for (int pass = Transform.Passes.Count - 1; pass >= 0; pass--)
        {
            (Network Network, int[] Slots)[] tuples = [.. Enumerable.Range(0, Orbits.Length)
                .SelectMany(_ => Transform.Passes[pass].Tuples, (orbit, tuple) =>
                    (tuple.Network, Slots: Array.ConvertAll(tuple.Slots, slot => first + orbit * Transform.Order + slot)))
                .Where(tuple => tuple.Slots.Any(live.Contains))];
            live.UnionWith(tuples.SelectMany(tuple => tuple.Slots));

            int run = Math.Max(Transform.Passes[pass].Span, CachedSlots / cached * cached);
            foreach (var like in tuples.GroupBy(t => (End: ((t.Slots[0] - first) / run + 1) * run, t.Network), t => t.Slots))
            {
                Source[][]? sources = pass > 0 ? null : [.. like.Select(slots => Array.ConvertAll(slots, Read))];
                mixes.Add((Math.Min(like.Key.End, Size), pass, new Mix(like.Key.Network, [.. like], sources)));
            }
        }
        return [.. mixes.OrderBy(mix => (mix.End, mix.Pass)).Select(mix => mix.Mix)];

        Source Read(int slot) => coefficients[Spread(slot - first).Tensor].Times(Spread(slot - first).Weight);
    }

    private Share[] SharesOf(int[] signs, int stabilizers) => stabilizers == 1
        ? Array.ConvertAll(Transform.Blocks, columns => new Share(Arrays.Range(0, columns.Length), null))
        : Array.ConvertAll(Transform.Matrices(Array.ConvertAll(signs, sign => (double)sign / stabilizers)), projector =>
        {
            var factor = Cholesky.Of(projector, Arrays.Of(projector.Length, _ => 1.0), CancellationToken.None);
            return new Share([.. factor.Columns.Take(factor.Rows.Length)], factor.InTermsOfPivots());
        });

    /// <summary>One orbit's independent columns of one block.</summary>
    /// <param name="Columns">Which they are.</param>
    /// <param name="Expansion">How much of each is in every column; null if all are independent.</param>
    public sealed record Share(int[] Columns, double[][]? Expansion)
    {
        /// <summary>Turns a matrix with all the block's columns into one with a row for each independent column.</summary>
        public double[][] Reduce(double[][] matrix) =>
            Expansion is null ? Dense.Transpose(matrix) : Dense.TimesTransposed(Expansion, matrix);
    }
}
