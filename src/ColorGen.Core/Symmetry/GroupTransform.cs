using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on a product of symmetric groups. An element's number has a digit for each factor, so each factor's
/// transform runs along its own digit, for every value of the others. The representations are the Kronecker products.
/// </summary>
internal sealed class GroupTransform
{
    private readonly Dictionary<int, int[]> _pieces = [];
    private readonly List<Round> _rounds = [];

    // For each representation, what turns the transform's values into Σ_g x(g) ρ(g).
    private readonly Real[] _norms;

    // For each representation of a mirrored transform, what turns ĉ·U into U⁻¹·ĉ·U⁻ᵀ from the left and from the right.
    private readonly (RealMatrix Left, Real[] Right)[]? _unrotations;

    /// <param name="degrees">The factors.</param>
    /// <param name="mirrored">Whether the only factor has its columns rotated as <see cref="Mirror"/> says.</param>
    public GroupTransform(int[] degrees, bool mirrored = false)
    {
        foreach (int degree in degrees)
            Order *= (int)Permutations.Count(degree);
        int stride = 1;
        foreach (int degree in degrees)
        {
            Append(SymmetricTransform.Of(degree, mirrored), stride, (int)Permutations.Count(degree));
            stride *= (int)Permutations.Count(degree);
        }
        _norms = [.. Irreps.Select(irrep => ((Real)Order / (Gain * irrep.Dimension)).Sqrt())];
        if (mirrored)
            _unrotations = Array.ConvertAll(Transformed(Arrays.Of<Real>(Order, k => k == Order - 1 ? 1 : 0)), Unrotation);
    }

    public int Order { get; } = 1;

    /// <summary>The factor by which it multiplies squared lengths.</summary>
    public int Gain { get; private set; } = 1;

    public IReadOnlyList<Irrep> Irreps { get; private set; } = [new Irrep("", 1, (_, _) => 0)];

    public IReadOnlyList<Pass> Passes => field ??= PassCutter.Cut(_rounds, Order);

    /// <summary>
    /// The matrices Σ_g values[g] ρ(g), between the columns that the transform leaves, and with what is only rounding set to
    /// zero. The values are overwritten.
    /// </summary>
    public RealMatrix[] Matrices(Real[] values)
    {
        RealMatrix[] matrices = Transformed(values);
        if (_unrotations is null)
            return matrices;
        double size = matrices.Max(matrix => matrix.Size);
        for (int k = 0; k < matrices.Length; k++)
        {
            (RealMatrix half, Real[] right) = (_unrotations[k].Left * matrices[k], _unrotations[k].Right);
            matrices[k] = RealMatrix.Of(half.Rows, half.Columns, (i, j) => (half[i, j] * right[j]).WithoutNoise(size));
        }
        return matrices;
    }

    /// <summary>
    /// For each place of a span, its piece: no network of the passes with that span joins two pieces. A piece fits the
    /// second-level cache, and holds like sets of places, which share their networks.
    /// </summary>
    public int[] PiecesOf(int span) => _pieces.GetOrAdd(span, _ =>
    {
        var pieces = new int[span];
        if (span <= Costs.SecondLevelSlots)
            return pieces;
        var joined = new DisjointSets(span);
        foreach (PlacedNetwork network in Passes.Where(pass => pass.Span == span).SelectMany(pass => pass.Networks))
        {
            foreach (int place in network.Places)
                joined.Join(network.Places[0] % span, place % span);
        }
        int filled = 0;
        foreach (int[] places in joined.Sets().OrderBy(places => places.Length))
        {
            foreach (int place in places)
                pieces[place] = filled / Costs.SecondLevelSlots;
            filled += places.Length;
        }
        return pieces;
    });

    /// <summary>
    /// The transform of the identity is U. Its columns are orthogonal, so U⁻¹ is Uᵀ over their squared lengths.
    /// </summary>
    private static (RealMatrix Left, Real[] Right) Unrotation(RealMatrix u)
    {
        RealMatrix lengths = u.Transposed() * u;
        Real[] right = Arrays.Of(u.Columns, k => 1 / lengths[k, k]);
        return (RealMatrix.Of(u.Rows, u.Columns, (i, j) => right[i] * u[j, i]), right);
    }

    private RealMatrix[] Transformed(Real[] values)
    {
        foreach (Round round in _rounds)
        {
            foreach (Step step in round.Steps)
                step.Apply(values);
        }
        double size = values.Max(value => value.Size);
        var matrices = new RealMatrix[Irreps.Count];
        for (int k = 0; k < matrices.Length; k++)
        {
            (Irrep irrep, Real norm) = (Irreps[k], _norms[k]);
            Real Entry(int row, int column) => norm * values[irrep[row, column]].WithoutNoise(size);
            matrices[k] = RealMatrix.Of(irrep.Dimension, irrep.Dimension, Entry);
        }
        return matrices;
    }

    /// <summary>Adds a factor, whose digit counts in units of the stride.</summary>
    private void Append(SymmetricTransform factor, int stride, int order)
    {
        Gain *= factor.Gain;
        int[] origins = Arrays.IndicesWhere(Order, element => element / stride % order == 0);
        foreach (Round round in factor.Rounds)
        {
            var steps = new List<Step>();
            foreach (int origin in origins)
            {
                foreach (Step step in round.Steps)
                    steps.Add(step.Moved(digit => origin + digit * stride));
            }
            _rounds.Add(new Round(steps));
        }

        var products = new List<Irrep>();
        foreach (Irrep outer in factor.Irreps)
        {
            foreach (Irrep inner in Irreps)
            {
                int size = inner.Dimension;
                int Place(int row, int column) => inner[row % size, column % size] + outer[row / size, column / size] * stride;
                products.Add(new Irrep(inner.Name + outer.Name, size * outer.Dimension, Place) { OddColumns = outer.OddColumns });
            }
        }
        Irreps = products;
    }
}
