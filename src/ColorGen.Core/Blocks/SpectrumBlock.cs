using ColorGen.Core.Algebra;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>One orbit's independent columns in one representation.</summary>
/// <param name="Columns">Which they are.</param>
/// <param name="Expansions">For each part of a slot, how much of each is in every column; null if all are independent.</param>
internal sealed record IndependentColumns(int[] Columns, RealMatrix[]? Expansions)
{
    /// <summary>Turns a matrix with a row for every column into one with a row for each independent column.</summary>
    public RealMatrix Reduce(RealMatrix matrix, int part) => Expansions is null ? matrix : Expansions[part] * matrix;
}

/// <summary>One side of one block: the independent columns of a representation, orbit after orbit.</summary>
internal sealed class SpectrumBlock(Irrep irrep)
{
    private readonly List<IndependentColumns> _orbits = [];
    private readonly List<int> _starts = [];
    private readonly List<(int Orbit, int Column)> _columns = [];

    public Irrep Irrep => irrep;

    public int Size => _columns.Count;

    /// <summary>Adds the next orbit.</summary>
    public void Add(IndependentColumns orbit)
    {
        _starts.Add(Size);
        foreach (int column in orbit.Columns)
            _columns.Add((_orbits.Count, column));
        _orbits.Add(orbit);
    }

    public IndependentColumns ColumnsOf(int orbit) => _orbits[orbit];

    /// <summary>The index in the block of an orbit's first column.</summary>
    public int StartOf(int orbit) => _starts[orbit];

    public int OrbitAt(int index) => _columns[index].Orbit;

    /// <summary>The column of the representation that an index of the block stands for.</summary>
    public int ColumnAt(int index) => _columns[index].Column;
}
