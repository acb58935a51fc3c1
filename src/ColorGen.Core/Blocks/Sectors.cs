using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>Splits a small positive matrix into four sectors of one size, so that one point fills four lanes.</summary>
/// <remarks>
/// Two swaps of like partons that commute, and leave no tensor in place, cut the tensors into orbits of four. The four signed
/// sums over an orbit are even or odd under each swap, and the matrix never couples sums of different signs. Each lane takes one
/// choice of signs, with constants of its own. A reflection that commutes with both swaps then halves the blocks. It pairs most
/// orbits with another. One that is its own mirror image is even in some lanes and odd in others, so it stands in both halves.
/// </remarks>
internal sealed class Sectors
{
    private readonly BlockMatrix _matrix;
    private readonly Source[] _vector;
    private readonly SignedSlot[] _first, _second;
    private readonly Dictionary<int, Real[]> _rows = [];

    private Sectors(BlockMatrix matrix, Source[] vector, SignedSlot[] first, SignedSlot[] second) =>
        (_matrix, _vector, _first, _second) = (matrix, vector, first, second);

    /// <summary>The blocks of x†·C·x, or null if C has no two such swaps.</summary>
    /// <param name="matrix">C, with no operator between its two sides.</param>
    /// <param name="vector">x.</param>
    public static SectorBlock[]? Of(BlockMatrix matrix, Source[] vector)
    {
        bool fits = vector.Length is >= Costs.FewestInSectors and <= Costs.MostInSectors;
        if (!fits || matrix.Row is null || !vector.All(source => source.Space.IsInput()))
            return null;
        Operand operand = matrix.Ket.Operand;
        var group = new Symmetries(operand.Process, symmetry => operand.Action.Of(symmetry) is not null);
        SignedSlot[][] symmetries = [.. group.Generators.Select(symmetry => operand.Action.Of(symmetry)!)];
        Halves? best = Choices(matrix, vector, symmetries).OrderBy(halves => halves.Cost).FirstOrDefault();
        return best is null ? null : [best.Sectors.BlockOf(best.Even), best.Sectors.BlockOf(best.Odd)];
    }

    /// <summary>Any two symmetries may make the lanes. The mirror may be one of them, and then gains nothing.</summary>
    private static IEnumerable<Halves> Choices(BlockMatrix matrix, Source[] vector, SignedSlot[][] symmetries)
    {
        for (int k = 0; k < symmetries.Length; k++)
        {
            SignedSlot[] first = symmetries[k];
            foreach (SignedSlot[] second in symmetries.Skip(k + 1).Where(other => Commute(first, other)))
            {
                var sectors = new Sectors(matrix, vector, first, second);
                if (!Enumerable.Range(0, vector.Length).All(sectors.HasFullOrbit))
                    continue;
                foreach (SignedSlot[] mirror in symmetries.Where(other => Commute(first, other) && Commute(second, other)))
                    yield return sectors.HalvedBy(mirror);
            }
        }
    }

    private static bool Commute(SignedSlot[] a, SignedSlot[] b) =>
        Enumerable.Range(0, a.Length).All(tensor => a[tensor].MovedBy(b) == b[tensor].MovedBy(a));

    private SignedSlot[] OrbitOf(SignedSlot tensor) =>
        [tensor, tensor.MovedBy(_first), tensor.MovedBy(_second), tensor.MovedBy(_first).MovedBy(_second)];

    private bool HasFullOrbit(int tensor)
    {
        int[] images = Array.ConvertAll(OrbitOf(new(tensor, 1)), image => image.Slot);
        return images.Distinct().Count() == Quartet.Width && images.All(image => _vector[image].Kind == _vector[tensor].Kind);
    }

    private Halves HalvedBy(SignedSlot[] mirror)
    {
        List<Column> even = [], odd = [];
        var seen = new HashSet<int>();
        for (int tensor = 0; tensor < _vector.Length; tensor++)
        {
            if (seen.Contains(tensor))
                continue;
            SignedSlot[] orbit = OrbitOf(new(tensor, 1)), mirrored = OrbitOf(mirror[tensor]);
            seen.UnionWith(orbit.Concat(mirrored).Select(image => image.Slot));
            int own = Array.FindIndex(orbit, image => image.Slot == mirrored[0].Slot);
            if (own < 0)
            {
                even.Add(new Column([.. orbit, .. mirrored], _ => true));
                odd.Add(new Column([.. orbit, .. mirrored.Select(image => image with { Sign = -image.Sign })], _ => true));
                continue;
            }
            bool IsEven(int lane) => mirrored[0].Sign * orbit[own].Sign * SectorOrbit.Sign(own, lane) > 0;
            even.Add(new Column(orbit, IsEven));
            odd.Add(new Column(orbit, lane => !IsEven(lane)));
        }
        return new Halves(this, [.. even.Where(column => column.IsUsed)], [.. odd.Where(column => column.IsUsed)]);
    }

    private SectorBlock BlockOf(Column[] columns)
    {
        var roots = new RealMatrix[Quartet.Width];
        for (int lane = 0; lane < roots.Length; lane++)
            roots[lane] = Root(RealMatrix.Of(columns.Length, columns.Length, (i, j) => Entry(columns[i], columns[j], lane)));
        return new SectorBlock(Array.ConvertAll(columns, Read), roots);
    }

    private SectorColumn Read(Column column)
    {
        Source[] sources = Array.ConvertAll(column.Terms, term => _vector[term.Slot].Times(term.Sign));
        return new SectorColumn([.. sources.InRunsOf(Quartet.Width).Select(images => new SectorOrbit(images))]);
    }

    /// <summary>Every term of the bra gives the same as its first. Each sum is divided by its squared length.</summary>
    private Real Entry(Column bra, Column ket, int lane)
    {
        if (!bra.IsIn(lane) || !ket.IsIn(lane))
            return Real.Zero;
        Real[] row = _rows.GetOrAdd(bra.Terms[0].Slot, _matrix.Row!);
        Real sum = Real.Zero;
        for (int k = 0; k < ket.Terms.Length; k++)
            sum += ket.Terms[k].Sign * SectorOrbit.Sign(k % Quartet.Width, lane) * row[ket.Terms[k].Slot];
        return sum.WithoutNoise(row.Max(entry => entry.Size)) / ket.Terms.Length;
    }

    /// <summary>Cholesky's factor without a choice of pivots, since all lanes share one order of the columns.</summary>
    private static RealMatrix Root(RealMatrix block)
    {
        var root = new RealMatrix(block.Rows, block.Columns);
        double[] scales = Arrays.Of(block.Rows, k => block[k, k].Size);
        for (int row = 0; row < block.Rows; row++)
        {
            if (block[row, row].ToDouble() <= Tolerances.UnchosenPivot * scales[row])
                continue;
            Real pivot = block[row, row].Sqrt();
            for (int column = row; column < block.Columns; column++)
                root[row, column] = (block[row, column] / pivot).WithoutNoise(Math.Sqrt(scales[column]));
            for (int below = row + 1; below < block.Rows; below++)
                block.AddToRow(below, -root[row, below], root, row);
        }
        return root;
    }

    /// <summary>A signed sum of tensors, four to an orbit, and the lanes in which it belongs to the block.</summary>
    private sealed record Column(SignedSlot[] Terms, Func<int, bool> IsIn)
    {
        public bool IsUsed => Enumerable.Range(0, Quartet.Width).Any(IsIn);
    }

    private sealed record Halves(Sectors Sectors, Column[] Even, Column[] Odd)
    {
        public int Cost => Even.Length * Even.Length + Odd.Length * Odd.Length;
    }
}
