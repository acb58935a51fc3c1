using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;

namespace ColorGen.Tool.Matrices;

/// <summary>An operator in a basis that it never leaves: column b holds what it makes of structure b.</summary>
internal sealed class ExchangeMatrix
{
    private readonly Dictionary<(int Row, int Column), Polynomial> _entries = [];
    private readonly int _size;

    public ExchangeMatrix(Basis basis, IColorOperator @operator)
    {
        _size = basis.Count;
        for (int column = 0; column < _size; column++)
        {
            TraceSum image = @operator.Apply(basis.Expand(column).Real, basis.Process);
            for (int k = 0; k < image.Count; k++)
            {
                int row = basis.IndexOf(image.Monomials[k]);
                var term = new Polynomial([(image.Weights[k].Power, image.Scale * image.Weights[k].Value)]);
                _entries[(row, column)] = Entry(row, column) + term;
            }
        }
    }

    public MatrixEntry[] Row(int row) =>
        [.. Enumerable.Range(0, _size).Select(column => new MatrixEntry(Entry(row, column), Polynomial.Zero))];

    private Polynomial Entry(int row, int column) => _entries.GetValueOrDefault((row, column), Polynomial.Zero);
}
