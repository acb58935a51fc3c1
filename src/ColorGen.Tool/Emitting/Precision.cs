namespace ColorGen.Tool.Emitting;

/// <summary>The real numbers that an emitted file takes and computes with.</summary>
internal enum Precision
{
    Double,

    /// <summary>IEEE binary128, which the compiler does in software.</summary>
    Quad,
}
