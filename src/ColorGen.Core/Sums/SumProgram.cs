using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>A basis that generated code describes, as the members NameBasis and <see cref="SizeName"/>.</summary>
public sealed record NamedBasis(string Name, string Summary, Basis Basis)
{
    public string SizeName { get; init; } = Name + "Size";
}

/// <summary>The colour lines of the leading-colour flows, numbered from 1, with every leg outgoing. 0 means none.</summary>
/// <param name="Starts">For each leg, the line that is its colour.</param>
/// <param name="Ends">For each flow and leg, the line that is its anticolour.</param>
public sealed record FlowLines(int[] Starts, int[][] Ends);

/// <summary>Everything that a printer needs.</summary>
public sealed record SumProgram
{
    public required SumRequest Request { get; init; }
    public required Process Process { get; init; }
    public required IReadOnlyList<Problem> Warnings { get; init; }

    /// <summary>The tree basis first.</summary>
    public required IReadOnlyList<NamedBasis> Bases { get; init; }

    public required IReadOnlyList<(Sum Sum, Kernel Kernel)> Sums { get; init; }
    public required Library Library { get; init; }

    /// <summary>The lines of the flows, if they were asked for.</summary>
    public FlowLines? Flows { get; init; }

    /// <summary>The power of N of each result of BornExpansion, if there is that sum.</summary>
    public IReadOnlyList<int>? BornPowers { get; init; }

    /// <summary>The powers of N and nf of each result of VirtualExpansion, if there is that sum.</summary>
    public IReadOnlyList<(int Nc, int Nf)>? VirtualPowers { get; init; }

    public int Photons => Process.Legs.Count(leg => leg.Kind == LegKind.Photon);
}
