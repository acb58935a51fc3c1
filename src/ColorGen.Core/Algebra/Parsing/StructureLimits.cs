namespace ColorGen.Core.Algebra.Parsing;

/// <summary>The limits on a structure's text, which keep reading it quick whatever it holds.</summary>
public static class StructureLimits
{
    public const int Length = 500_000;
    public const int BracketDepth = 32;

    /// <summary>Of a number, and of a coefficient's numerator and denominator.</summary>
    public const int Digits = 30;

    /// <summary>Of an exponent, and of a term's whole power of Nc.</summary>
    public const int Power = 16;

    /// <summary>Once the brackets are multiplied out.</summary>
    public const int Terms = 4096;

    /// <summary>Products of two terms, formed in multiplying out.</summary>
    public const int Products = 200_000;

    /// <summary>In one term.</summary>
    public const int SummedIndices = 20;

    /// <summary>The f, F and d in one term.</summary>
    public const int Vertices = 16;
}
