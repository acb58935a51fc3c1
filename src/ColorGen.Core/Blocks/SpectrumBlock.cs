using ColorGen.Core.Algebra;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>One orbit's independent columns in one representation.</summary>
/// <param name="Columns">Which they are.</param>
/// <param name="Expansion">How much of each is in every column; null if all are independent.</param>
internal sealed record Share(int[] Columns, RealMatrix? Expansion)
{
    /// <summary>Turns a matrix with a row for every column into one with a row for each independent column.</summary>
    public RealMatrix Reduce(RealMatrix matrix) => Expansion is null ? matrix : Expansion * matrix;
}

/// <summary>One side of one block: the independent columns of a representation, orbit after orbit.</summary>
internal sealed class SpectrumBlock(Irrep irrep)
{
    private readonly List<Share> _shares = [];
    private readonly List<int> _starts = [];
    private readonly List<(int Orbit, int Column)> _columns = [];

    public Irrep Irrep => irrep;

    public int Size => _columns.Count;

    /// <summary>Adds the next orbit.</summary>
    public void Add(Share share)
    {
        _starts.Add(Size);
        foreach (int column in share.Columns)
            _columns.Add((_shares.Count, column));
        _shares.Add(share);
    }

    public Share ShareOf(int orbit) => _shares[orbit];

    /// <summary>The index in the block of an orbit's first column.</summary>
    public int StartOf(int orbit) => _starts[orbit];

    public int OrbitAt(int index) => _columns[index].Orbit;

    /// <summary>The place, in its orbit's transform, of one row of a column.</summary>
    public int PlaceAt(int index, int row) => irrep[row, _columns[index].Column];
}
