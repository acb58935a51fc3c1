using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests;

/// <summary>Whole numbers in a few slots. They reach every block, and their exact sums need only their own structures.</summary>
internal sealed class SparseInput
{
    private readonly Basis _basis;

    public SparseInput(SumProgram program, string basis, int seed)
    {
        _basis = program.Bases.Single(named => named.Name == basis).Basis;
        Values = new int[_basis.Count];
        var random = new Random(seed);

        // Neighbouring slots have much in common, so their entry is not zero.
        for (int k = 0, slot = 0; k < 8; k++)
        {
            slot = k % 2 == 0 ? random.Next(Values.Length) : (slot + 1) % Values.Length;
            Values[slot] = random.Next(-999, 999);
        }
    }

    public int[] Values { get; }

    public Complex[] Numbers => Array.ConvertAll(Values, value => (Complex)value);

    public int[] Occupied => Arrays.IndicesWhere(Values.Length, slot => Values[slot] != 0);

    public TraceSum Tensor(int slot) => _basis.Expand(slot).Real;

    /// <summary>⟨this|operator|ket⟩, by expanding both sides.</summary>
    public Rational Times(SparseInput ket, int nc, IColorOperator? @operator = null)
    {
        int[] columns = ket.Occupied;
        var matrix = new MatrixRows(columns.Select(ket.Tensor), _basis.Context);
        Rational sum = 0;
        foreach (int slot in Occupied)
        {
            Polynomial[] row = matrix.Row(@operator?.Adjoint.Apply(Tensor(slot), _basis.Process) ?? Tensor(slot));
            for (int k = 0; k < columns.Length; k++)
                sum += Values[slot] * row[k].At(nc) * ket.Values[columns[k]];
        }
        return sum;
    }
}
