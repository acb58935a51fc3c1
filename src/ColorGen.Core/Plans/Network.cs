using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>A small square matrix, applied in place to the values in some places of a list.</summary>
public sealed record Step(RealMatrix Matrix, int[] Places)
{
    /// <summary>Each row can be rescaled so that one of its entries is 1.</summary>
    public int Cost => Places.Length * (Places.Length - 1);

    public Step Transposed() => this with { Matrix = Matrix.Transposed() };

    /// <summary>The same step in other places.</summary>
    public Step Moved(Converter<int, int> place) => this with { Places = Array.ConvertAll(Places, place) };

    public void Apply(Real[] values)
    {
        var old = new Real[Places.Length];
        for (int k = 0; k < old.Length; k++)
            old[k] = values[Places[k]];
        for (int row = 0; row < old.Length; row++)
        {
            Real sum = Matrix[row, 0] * old[0];
            for (int column = 1; column < old.Length; column++)
                sum += Matrix[row, column] * old[column];
            values[Places[row]] = sum;
        }
    }
}

/// <summary>Steps on few enough values to stay in registers. Mixes with one and the same network share its code.</summary>
public sealed class Network(int size, Step[] steps)
{
    public int Size => size;

    public Step[] Steps => steps;

    public int Cost { get; } = steps.Sum(step => step.Cost);

    /// <summary>The transposed network, which undoes an orthogonal one.</summary>
    public Network Transposed => field ??= new(size, steps.Select(step => step.Transposed()).Reversed());
}
