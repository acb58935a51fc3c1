using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Overviews;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>A basis that generated code describes, as the members NameBasis and <see cref="SizeName"/>.</summary>
public sealed record NamedBasis(BasisRole Role, Basis Basis)
{
    public string Name => Role.Name;
    public string Summary => Role.Summary;
    public string SizeName => Role.Length;
}

/// <summary>A list that generated code has as a member.</summary>
/// <param name="Role">What it is.</param>
/// <param name="Numbers">The numbers of one entry after those of another.</param>
public sealed record NamedList(ListRole Role, IReadOnlyList<int> Numbers)
{
    public int Count => Numbers.Count / Role.Width;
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

    public required IReadOnlyList<NamedList> Lists { get; init; }

    /// <summary>The length of each dimension of the sums.</summary>
    public required IReadOnlyDictionary<Dimension, int> Lengths { get; init; }

    public required IReadOnlyList<(Sum Sum, Kernel Kernel)> Sums { get; init; }

    /// <summary>The sums that the request would have without <see cref="SumRequest.Only"/>.</summary>
    public required IReadOnlyList<Signature> LeftOut { get; init; }

    public required Library Library { get; init; }

    /// <summary>Whether it is a kernel of a family, whose channels number the legs in their own ways.</summary>
    public bool ServesChannels { get; init; }

    /// <summary>The lines of the flows, if they were asked for.</summary>
    public FlowLines? Flows { get; init; }

    /// <summary>The table of the sums that take a pair of legs, if there are any.</summary>
    public PairSelector? Selector { get; init; }

    /// <summary>What a file's header shows of the bases and matrices.</summary>
    public required Overview Overview { get; init; }

    public int Photons => Process.Legs.Count(leg => leg.Kind == LegKind.Photon);

    /// <summary>The basis of a span of one of the sums, such as a side of one of its matrices.</summary>
    public NamedBasis BasisOf(SumSpan span) => Bases.Single(named => named.Role == span.Basis);
}
