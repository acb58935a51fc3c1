namespace ColorGen;

/// <summary>Adds the colour sums of a QCD process to a partial type.</summary>
/// <param name="process">All outgoing, as in <c>qbq ggg</c>, or in MadGraph's notation, as in <c>u u~ &gt; d d~ g</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ColorSumAttribute(string process) : Attribute
{
    /// <summary>The process as it was typed.</summary>
    public string Process { get; } = process;

    /// <summary>The highest loop order to generate sums for: 0, 1 or 2.</summary>
    public int Loop { get; set; }

    /// <summary>The number of colours, 2 or more.</summary>
    public int Nc { get; set; } = 3;

    /// <summary>The built-in basis that the subamplitudes come in.</summary>
    public ColorBasis Basis { get; set; }

    /// <summary>The normalization of the generators.</summary>
    public ColorNormalization Normalization { get; set; }

    /// <summary>Whether to generate the colour correlations ⟨T_i·T_j⟩.</summary>
    public bool Correlators { get; set; }

    /// <summary>Whether to generate those correlations for one-loop amplitudes too. It needs Loop = 1 or 2.</summary>
    public bool LoopCorrelators { get; set; }

    /// <summary>Whether to generate the double correlations ⟨(T_i·T_j)(T_k·T_l)⟩ and the tripoles too.</summary>
    public bool DoubleCorrelators { get; set; }

    /// <summary>Whether to generate Σ w_ij T_i·T_j as an operator too, with a basis that it never leaves.</summary>
    public bool Exchange { get; set; }

    /// <summary>Whether to generate leading-colour flows with their weights and Les Houches tags.</summary>
    public bool Flows { get; set; }

    /// <summary>Whether to generate the sums split by powers of the number of colours.</summary>
    public bool Expansion { get; set; }

    /// <summary>The only sums to generate, such as <c>["Born"]</c>. Each brings all its forms. Sizes and bases stay.</summary>
    public string[]? Only { get; set; }

    /// <summary>Your own tree structures, such as <c>f(1,2,x) f(x,3,4)</c>, in place of the built-in basis.</summary>
    public string[]? TreeStructures { get; set; }

    /// <summary>Your own one-loop structures, in place of the built-in basis.</summary>
    public string[]? LoopStructures { get; set; }

    /// <summary>Your own two-loop structures, in place of the trace basis.</summary>
    public string[]? TwoLoopStructures { get; set; }

    /// <summary>One of the project's <c>AdditionalFiles</c> that holds <see cref="TreeStructures"/>, one a line.</summary>
    public string? TreeStructuresFile { get; set; }

    /// <summary>One of the project's <c>AdditionalFiles</c> that holds <see cref="LoopStructures"/>, one a line.</summary>
    public string? LoopStructuresFile { get; set; }

    /// <summary>One of the project's <c>AdditionalFiles</c> that holds <see cref="TwoLoopStructures"/>, one a line.</summary>
    public string? TwoLoopStructuresFile { get; set; }
}

/// <summary>The built-in colour bases.</summary>
public enum ColorBasis
{
    /// <summary>Independent subamplitudes only: ladders and rings, and Melia's basis for several quark lines.</summary>
    Minimal,

    /// <summary>Traces and open strings of generators, in MadGraph's order.</summary>
    Trace,
}

/// <summary>The normalization of the SU(N) generators.</summary>
public enum ColorNormalization
{
    /// <summary>tr(λᵃλᵇ) = δᵃᵇ.</summary>
    Unit,

    /// <summary>tr(TᵃTᵇ) = δᵃᵇ/2, as in textbooks and MadGraph.</summary>
    Half,
}
