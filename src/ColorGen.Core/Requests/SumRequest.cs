namespace ColorGen.Core.Requests;

/// <summary>The built-in bases. The values are those of the runtime's <c>ColorBasis</c>.</summary>
public enum BasisKind { Minimal, Trace }

/// <summary>tr(λᵃλᵇ) = δ or δ/2. The values are those of the runtime's <c>ColorNormalization</c>.</summary>
public enum Normalization { Unit, Half }

/// <summary>What a user asks for, unchecked: the attribute's arguments, or the tool's options.</summary>
public sealed record SumRequest(string Process)
{
    public int Loop { get; init; }
    public int Nc { get; init; } = 3;
    public BasisKind Basis { get; init; }
    public Normalization Normalization { get; init; }
    public bool Correlators { get; init; }
    public bool Flows { get; init; }
    public bool Expansion { get; init; }
    public EquatableList<string>? TreeStructures { get; init; }
    public EquatableList<string>? LoopStructures { get; init; }
    public EquatableList<string>? TwoLoopStructures { get; init; }
}
