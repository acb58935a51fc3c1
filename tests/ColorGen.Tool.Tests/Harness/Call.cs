using System.Numerics;

namespace ColorGen.Tool.Tests.Harness;

internal enum Kind { Complex, Double, Float }

/// <summary>An argument, described for both C and Fortran.</summary>
internal abstract record Argument;

/// <summary>An array. Its first dimension runs fastest. Without values it is an output.</summary>
internal sealed record Numbers(Kind Kind, int[] Shape, double[]? Values = null) : Argument
{
    /// <summary>How many rows of the first dimension Fortran is to pass, if not all.</summary>
    public int? Filled { get; init; }

    /// <summary>How many real numbers it holds.</summary>
    public int Length => Shape.Aggregate(Kind == Kind.Complex ? 2 : 1, (length, dimension) => length * dimension);

    public static Numbers Of(IEnumerable<Complex> values, params int[] shape)
    {
        double[] parts = [.. values.SelectMany(value => (double[])[value.Real, value.Imaginary])];
        return new(Kind.Complex, shape.Length > 0 ? shape : [parts.Length / 2], parts);
    }
}

internal sealed record Real(double Value) : Argument;

internal sealed record Integer(int Value) : Argument;

/// <summary>A length or a stride, which Fortran reads off its arrays.</summary>
internal sealed record Count(int Value) : Argument;

/// <summary>A call of an emitted function. What it gives is the value that it returns, or else its outputs.</summary>
internal sealed record Call(string Name, Kind? Returns, params Argument[] Arguments)
{
    /// <summary>All that it gives, as one array.</summary>
    public Numbers Result => Returns is { } kind
        ? new(kind, [1])
        : new(Outputs.First().Kind, [Outputs.Sum(output => output.Shape.Aggregate(1, (size, length) => size * length))]);

    private IEnumerable<Numbers> Outputs => Arguments.OfType<Numbers>().Where(array => array.Values is null);
}
