using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Tool.MadGraph.Folders;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>
/// MadLoop's colour factors of each counterterm and loop diagram (a row) with each Born diagram (a column). It reads them at run
/// time, from one file of numerators and one of denominators. A negative denominator stands for a factor i.
/// </summary>
internal sealed class ColorTable
{
    /// <summary>A prime below 2^45 and a factor below 2^17, so that a step of the checksum fits 64 bits.</summary>
    public const long Modulus = 35184372088777, Multiplier = 131071;

    private readonly int[][] _numerators, _denominators;

    /// <param name="folder">Holds the files.</param>
    /// <param name="stem">Their paths, up to the word Color.</param>
    /// <param name="rows">The size that the sources state.</param>
    /// <param name="columns">Likewise.</param>
    public ColorTable(ProcessFolder folder, string stem, int rows, int columns)
    {
        _numerators = Read(folder, $"{stem}ColorNumFactors.dat", rows, columns);
        _denominators = Read(folder, $"{stem}ColorDenomFactors.dat", rows, columns);
        if (_denominators.Any(row => row.Contains(0)))
            throw new UnprovenException("its table of colour factors has a denominator of zero");
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
                Checksum = Next(Next(Checksum, _numerators[row][column]), _denominators[row][column]);
        }
    }

    public int Rows => _numerators.Length;

    public int Columns => _numerators[0].Length;

    /// <summary>Of all entries, column by column. A change of any one entry changes it.</summary>
    public long Checksum { get; }

    /// <summary>Some entries of a row as they are written, to find equal rows without arithmetic.</summary>
    public string Key(int row, int[] columns) => string.Create(4 * columns.Length, columns, (key, wanted) =>
    {
        Span<int> numbers = System.Runtime.InteropServices.MemoryMarshal.Cast<char, int>(key);
        for (int k = 0; k < wanted.Length; k++)
            (numbers[2 * k], numbers[2 * k + 1]) = (_numerators[row][wanted[k]], _denominators[row][wanted[k]]);
    });

    public Gaussian Entry(int row, int column)
    {
        long denominator = _denominators[row][column];
        var size = new Rational(_numerators[row][column], Math.Abs(denominator));
        return denominator < 0 ? new(Rational.Zero, size) : new(size, Rational.Zero);
    }

    private static long Next(long checksum, int entry) => (checksum * Multiplier + entry + Modulus) % Modulus;

    private static int[][] Read(ProcessFolder folder, string path, int rows, int columns)
    {
        string name = Path.GetFileName(path);
        string text = folder.ReadIfThere(path) ?? throw new UnprovenException($"{name} is missing");
        int[][] table = [.. text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries), word =>
                int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number)
                    ? number
                    : throw new UnprovenException($"{name} holds something other than whole numbers")))];
        return table.Length == rows && table.All(row => row.Length == columns)
            ? table
            : throw new UnprovenException($"{name} does not have {rows} lines of {columns} numbers");
    }
}
