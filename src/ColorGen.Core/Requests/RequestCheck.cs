using static System.FormattableString;

namespace ColorGen.Core.Requests;

/// <summary>Checks the parts of a request that are not text.</summary>
public static class RequestCheck
{
    public static void Require(SumRequest request)
    {
        if (request.Loop is < 0 or > 2)
            throw Refuse(ProblemKind.BadLoop, nameof(request.Loop), $"is {request.Loop}; it must be 0, 1 or 2.");
        if (request.Nc < 2)
            throw Refuse(ProblemKind.BadNc, nameof(request.Nc), $"is {request.Nc}; it must be 2 or more.");
        if (request.Basis is not (BasisKind.Minimal or BasisKind.Trace))
            throw BadOption(nameof(request.Basis), $"is {(int)request.Basis}; it must be Minimal or Trace.");
        if (request.Normalization is not (Normalization.Unit or Normalization.Half))
            throw BadOption(nameof(request.Normalization), $"is {(int)request.Normalization}; it must be Unit or Half.");
        if (request.Flavors is < 0 or > SumRequest.MostFlavors)
            throw BadOption(nameof(request.Flavors), $"is {request.Flavors}; it must be from 0 to {SumRequest.MostFlavors}.");
        if (request is { Flavors: not null } and not { TreeStructures: null, LoopStructures: null, TwoLoopStructures: null })
            throw BadOption(nameof(request.Flavors), $"makes a family of channels, which cannot share a list of structures.");
        if (request is { LoopStructures: not null, Loop: < 1 })
            throw BadOption(nameof(request.LoopStructures), $"needs {Mention.Option(nameof(request.Loop), 1)} or 2.");
        if (request is { LoopCorrelators: true, Loop: < 1 })
            throw BadOption(nameof(request.LoopCorrelators), $"needs {Mention.Option(nameof(request.Loop), 1)} or 2.");
        if (request is { TwoLoopStructures: not null, Loop: < 2 })
            throw BadOption(nameof(request.TwoLoopStructures), $"needs {Mention.Option(nameof(request.Loop), 2)}.");
    }

    private static RequestException BadOption(string argument, FormattableString fault) =>
        Refuse(ProblemKind.BadOption, argument, fault);

    private static RequestException Refuse(ProblemKind kind, string argument, FormattableString fault) =>
        new(kind, $"{Mention.Option(argument)} {Invariant(fault)}", new Place(argument));
}
