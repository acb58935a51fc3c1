namespace ColorGen.Core.Requests;

/// <summary>The built-in bases. The values are those of the runtime's <c>ColorBasis</c>.</summary>
public enum BasisKind { Minimal, Trace }

/// <summary>tr(λᵃλᵇ) = δ or δ/2. The values are those of the runtime's <c>ColorNormalization</c>.</summary>
public enum Normalization { Unit, Half }

/// <summary>What a user asks for, unchecked: the attribute's arguments, or the tool's options.</summary>
public sealed record SumRequest(string Process)
{
    /// <summary>The quarks that a label can stand for are d, u, s, c and b. It stands for all of them by default.</summary>
    public const int MostFlavors = 5;

    /// <summary>Set for a family of channels: how many quark flavours the labels p and j stand for.</summary>
    public int? Flavors { get; init; }

    public int Loop { get; init; }
    public int Nc { get; init; } = 3;
    public BasisKind Basis { get => StatedBasis ?? BasisKind.Minimal; init => StatedBasis = value; }
    public Normalization Normalization { get => StatedNormalization ?? Normalization.Unit; init => StatedNormalization = value; }

    /// <summary>The basis, or null if it was left to its default. Where the default may be wrong, that is an error.</summary>
    public BasisKind? StatedBasis { get; init; }

    /// <summary>The normalization, or null if it was left to its default. Where that may be wrong, it is an error.</summary>
    public Normalization? StatedNormalization { get; init; }

    /// <summary>Whether there are colour correlators: they were asked for, or one of the three NNLO options needs them.</summary>
    public bool Correlators { get => field || NnloOption is not null; init; }

    public bool LoopCorrelators { get; init; }
    public bool DoubleCorrelators { get; init; }
    public bool Exchange { get; init; }
    public bool Flows { get; init; }
    public bool Expansion { get; init; }

    /// <summary>The names of the sums to generate, or null for all that the other options bring.</summary>
    public EquatableList<string>? Only { get; init; }

    public EquatableList<string>? TreeStructures { get; init; }
    public EquatableList<string>? LoopStructures { get; init; }
    public EquatableList<string>? TwoLoopStructures { get; init; }

    /// <summary>The name of the first of the NNLO options that is set, if any is.</summary>
    internal string? NnloOption => LoopCorrelators ? nameof(LoopCorrelators)
        : DoubleCorrelators ? nameof(DoubleCorrelators)
        : Exchange ? nameof(Exchange)
        : null;
}
