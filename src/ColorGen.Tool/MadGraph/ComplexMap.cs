using ColorGen.Core;
using ColorGen.Core.Algebra;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;

namespace ColorGen.Tool.MadGraph;

/// <summary>A column of a map, times an exact complex weight.</summary>
internal readonly record struct ComplexTerm(int Column, Rational Real, Rational Imaginary);

/// <summary>
/// Any exact complex map, such as a generator's sums from diagrams to subamplitudes, with its additions shared. A term's column
/// is an input, or past the inputs one of <see cref="Sums"/>. A sum reads only inputs and earlier sums.
/// </summary>
internal sealed class ComplexMap
{
    /// <param name="inputs">How many columns there are.</param>
    /// <param name="rows">The terms of each output, in any order.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ComplexMap(int inputs, IReadOnlyList<IReadOnlyList<ComplexTerm>> rows, CancellationToken cancellation)
    {
        var numbers = new Dictionary<Source, int>();
        var weights = new SparseMapBuilder(rows.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            foreach ((int column, Rational real, Rational imaginary) in rows[row])
            {
                if (column < 0 || column >= inputs)
                    throw new ArgumentOutOfRangeException(nameof(rows), column, "A term's column is not one of the inputs.");
                var source = new Source(Spaces.Input(0), column);
                if (real.Sign != 0)
                    weights.Add(row, numbers.Number(source), real);
                if (imaginary.Sign != 0)
                    weights.Add(row, numbers.Number(source with { TimesI = true }), imaginary);
            }
        }
        Source[] columns = [.. numbers.Keys];
        var network = SumNetwork.Of(weights.Build(columns.Length), cancellation);
        Sums = [.. network.Sums.Select(Terms)];
        Outputs = [.. network.Outputs.Select(Terms)];

        ComplexTerm[] Terms(MapTerm[] row) => Array.ConvertAll(row, Term);

        ComplexTerm Term(MapTerm term)
        {
            if (term.Column >= columns.Length)
                return new(term.Column - columns.Length + inputs, term.Weight, Rational.Zero);
            Source input = columns[term.Column];
            return input.TimesI ? new(input.Slot, Rational.Zero, term.Weight) : new(input.Slot, term.Weight, Rational.Zero);
        }
    }

    /// <summary>The partial sums that outputs share. Each weight is real or imaginary.</summary>
    public IReadOnlyList<IReadOnlyList<ComplexTerm>> Sums { get; }

    public IReadOnlyList<IReadOnlyList<ComplexTerm>> Outputs { get; }
}
