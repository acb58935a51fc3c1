namespace ColorGen;

/// <summary>Adds every channel of a whole process to a partial type, each with its colour sums.</summary>
/// <param name="process">A line in which <c>p</c> and <c>j</c> stand for any parton, as in <c>p p &gt; j j j</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ColorSumsAttribute(string process) : Attribute
{
    /// <summary>The line as it was typed.</summary>
    public string Process { get; } = process;

    /// <summary>How many of the quarks d, u, s, c and b the labels stand for, besides the gluon: from 0 to 5.</summary>
    public int Flavors { get; set; } = 5;

    /// <inheritdoc cref="ColorSumAttribute.Loop"/>
    public int Loop { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Nc"/>
    public int Nc { get; set; } = 3;

    /// <inheritdoc cref="ColorSumAttribute.Basis"/>
    public ColorBasis Basis { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Normalization"/>
    public ColorNormalization Normalization { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Correlators"/>
    public bool Correlators { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.LoopCorrelators"/>
    public bool LoopCorrelators { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.DoubleCorrelators"/>
    public bool DoubleCorrelators { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Exchange"/>
    public bool Exchange { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Flows"/>
    public bool Flows { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Expansion"/>
    public bool Expansion { get; set; }

    /// <inheritdoc cref="ColorSumAttribute.Only"/>
    public string[]? Only { get; set; }
}
