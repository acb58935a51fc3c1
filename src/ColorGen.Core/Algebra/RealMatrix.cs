namespace ColorGen.Core.Algebra;

/// <summary>A small dense matrix. Two are equal only if they are one object.</summary>
public sealed class RealMatrix
{
    private readonly Real[] _entries;

    /// <summary>A matrix of zeros.</summary>
    public RealMatrix(int rows, int columns) => (Rows, Columns, _entries) = (rows, columns, new Real[rows * columns]);

    public int Rows { get; }
    public int Columns { get; }

    /// <summary>How many entries are not zero.</summary>
    public int Occupied => _entries.Count(entry => !entry.IsZero);

    /// <summary>The size of its largest entry.</summary>
    public double Size => _entries.Max(entry => entry.Size);

    public ref Real this[int row, int column] => ref _entries[row * Columns + column];

    public static RealMatrix Of(int rows, int columns, Func<int, int, Real> entry)
    {
        var matrix = new RealMatrix(rows, columns);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
                matrix[row, column] = entry(row, column);
        }
        return matrix;
    }

    /// <summary>A square matrix from its entries, row by row.</summary>
    public static RealMatrix Square(int size, params Real[] entries) => Of(size, size, (i, j) => entries[i * size + j]);

    public static RealMatrix operator *(RealMatrix a, RealMatrix b)
    {
        var product = new RealMatrix(a.Rows, b.Columns);
        for (int row = 0; row < a.Rows; row++)
        {
            for (int k = 0; k < a.Columns; k++)
                product.AddToRow(row, a[row, k], b, k);
        }
        return product;
    }

    public Real[] Row(int row) => Arrays.Of(Columns, column => this[row, column]);

    public RealMatrix Transposed() => Of(Columns, Rows, (i, j) => this[j, i]);

    /// <summary>The entries in some rows and columns, in the order given.</summary>
    public RealMatrix Part(IReadOnlyList<int> rows, IReadOnlyList<int> columns) =>
        Of(rows.Count, columns.Count, (i, j) => this[rows[i], columns[j]]);

    /// <summary>Overwrites entries with a smaller matrix, whose first entry lands in the given place.</summary>
    public void Place(RealMatrix part, int top, int left)
    {
        for (int row = 0; row < part.Rows; row++)
            Array.Copy(part._entries, row * part.Columns, _entries, (top + row) * Columns + left, part.Columns);
    }

    /// <summary>Adds a multiple of a row of any matrix with as many columns.</summary>
    public void AddToRow(int row, Real factor, RealMatrix source, int sourceRow)
    {
        if (factor.IsZero)
            return;
        for (int column = 0; column < Columns; column++)
            this[row, column] += factor * source[sourceRow, column];
    }
}
