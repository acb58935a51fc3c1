using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>
/// The matrix of a basis with itself, where the slots are all the orders of so many gluons that nothing may be listed for each.
/// It has one orbit and a mirror, so there is no group to choose. <see cref="ReducedMatrix"/> describes its blocks.
/// </summary>
internal sealed class NestedMatrix
{
    private readonly SweptRows _rows;
    private readonly int[] _relativeOrders;
    private readonly CancellationToken _cancellation;

    /// <param name="basis">A basis with <see cref="Basis.Orders"/>.</param>
    /// <param name="lowest">The degree of the transform's lowest level.</param>
    public NestedMatrix(Basis basis, int lowest = Costs.LowestLevel)
    {
        (Basis, _rows, _cancellation) = (basis, new(basis, basis.Orders!), basis.Context.Cancellation);
        Transform = new CosetTransform(basis.Orders!.Count, lowest, _cancellation);
        _relativeOrders = _rows.RelativeOrders(Permutations.Rank(Transform.Representative));
    }

    public Basis Basis { get; }
    public CosetTransform Transform { get; }
    public Mirror Mirror { get; } = new();

    /// <summary>The diagram of each block.</summary>
    public IReadOnlyList<YoungDiagram> Diagrams => YoungDiagram.With(Transform.Degree);

    /// <summary>The powers of N in the entries, highest first.</summary>
    public int[] Powers => _rows.Powers;

    /// <summary>The halves of the blocks, with a number in place of each power of N. Exact arithmetic ends here.</summary>
    public Patch[] Halves(Func<int, Rational> numberOfPower)
    {
        Real[] entries = _rows.Evaluate(numberOfPower);
        foreach (Real entry in entries.Where(entry => !entry.IsZero))
            Limits.CheckEntry(entry.ToDouble());
        return [.. Transform.Transformed(slot => entries[_relativeOrders[slot]]).SelectMany(Halves)];
    }

    /// <summary>For a positive semidefinite matrix: R of each half RᵀR, unless that is zero.</summary>
    public Patch[] Roots(Func<int, Rational> numberOfPower)
    {
        Patch[] halves = Halves(numberOfPower);
        double scale = halves.Max(half => half.Entries.Size);
        return [.. halves.Select(Root).Where(root => root.Rows.Length > 0)];

        Patch Root(Patch half)
        {
            var factor = Cholesky.Of(half.Entries, Arrays.Of(half.Rows.Length, _ => scale), _cancellation);
            int[] columns = Array.ConvertAll(factor.Columns, column => half.Columns[column]);
            return (half with { Entries = factor.Root, Rows = Arrays.Range(0, factor.Rank), Columns = columns }).Trimmed();
        }
    }

    /// <summary>The vectors are rotated by U, so the block becomes U⁻ᵀ·ĉ·U⁻¹. It also makes up for the gain.</summary>
    private IEnumerable<Patch> Halves((YoungDiagram Diagram, RealMatrix Matrix) transformed, int block)
    {
        (YoungDiagram diagram, RealMatrix matrix) = transformed;
        Step[] inverses = [.. Mirror.ColumnRotations(diagram).SelectMany(round => round.Steps).Select(Mirror.InverseTransposed)];
        matrix = OnEachRow(inverses, OnEachRow(inverses, matrix).Transposed());

        const int Gain = MaslenTransform.Gain;
        Real norm = ((Real)Basis.Count / (Gain * diagram.Dimension)).Sqrt() / (2 * Gain);
        double size = matrix.Size;
        bool[] odd = Mirror.OddColumns(diagram);
        foreach (bool isOdd in odd.Distinct().OrderBy(isOdd => isOdd))
        {
            // Rounding leaves the two triangles a little apart, so they are averaged.
            int[] own = Arrays.IndicesWhere(odd.Length, column => odd[column] == isOdd);
            Real Entry(int i, int j) => norm * (matrix[own[i], own[j]] + matrix[own[j], own[i]]).WithoutNoise(size);
            yield return new Patch(block, RealMatrix.Of(own.Length, own.Length, Entry), own, own) { IsOdd = isOdd };
        }
    }

    private RealMatrix OnEachRow(Step[] steps, RealMatrix matrix)
    {
        Real[][] rows = Arrays.Of(matrix.Rows, matrix.Row);
        foreach (Real[] row in rows)
        {
            _cancellation.ThrowIfCancellationRequested();
            foreach (Step step in steps)
                step.Apply(row);
        }
        return RealMatrix.Of(matrix.Rows, matrix.Columns, (i, j) => rows[i][j]);
    }
}
