namespace ColorGen.Core.Algebra.Parsing;

/// <summary>The limits on a structure's text, which keep reading it quick whatever it holds.</summary>
public static class StructureLimits
{
    public const int Length = 500_000;
    public const int BracketDepth = 32;

    /// <summary>The most digits of a number, and of a coefficient's numerator and denominator.</summary>
    public const int Digits = 30;

    /// <summary>The largest exponent, and the largest power of Nc in a term.</summary>
    public const int Power = 16;

    /// <summary>The most terms once the brackets are multiplied out.</summary>
    public const int Terms = 4096;

    /// <summary>The most products of two terms that multiplying out may form.</summary>
    public const int Products = 200_000;

    /// <summary>The most in one term: as many as a closed product of <see cref="Vertices"/> f's has.</summary>
    public const int SummedIndices = 24;

    /// <summary>The most f, F and d in one term.</summary>
    public const int Vertices = 16;
}
