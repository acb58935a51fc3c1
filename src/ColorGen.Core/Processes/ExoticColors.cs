using System.Text.RegularExpressions;
using ColorGen.Core.Requests;
using static System.FormattableString;

namespace ColorGen.Core.Processes;

/// <summary>Refuses the options that mean nothing, or are not computed, with sextets or epsilon tensors.</summary>
public static class ExoticColors
{
    private static readonly Regex s_epsilon = new(@"(?<![\w'])Epsilon(?:Bar)?\s*[(\[]");

    /// <summary>Whether a structure has an epsilon, which as a determinant of deltas is right for three colours alone.</summary>
    public static bool HasEpsilon(SumRequest request) =>
        ((IReadOnlyList<string>?[])[request.TreeStructures, request.LoopStructures, request.TwoLoopStructures])
        .Any(list => list is not null && list.Any(HasEpsilon));

    public static bool HasEpsilon(string structure) => structure.Contains("Epsilon") && s_epsilon.IsMatch(structure);

    /// <exception cref="RequestException">The number of colours is not 3.</exception>
    public static void RequireThreeColors(int nc)
    {
        if (nc != 3)
        {
            const string Nc = nameof(SumRequest.Nc);
            throw Refuse(Invariant($"{Mention.Option(Nc)} is {nc}, but an epsilon with three indices exists only for 3."), Nc);
        }
    }

    internal static void Check(SumRequest request, Process process)
    {
        if (process.Partons.Count > Process.MaxPartons)
        {
            throw Limits.Past(
                $"A process may have {Process.MaxPartons} coloured legs. A sextet counts as two, a lone epsilon as three more.",
                Place.Process);
        }
        if (!process.IsOrdinary && request.TreeStructures is null)
        {
            string option = Mention.Option(nameof(request.TreeStructures));
            throw Refuse($"No built-in basis has sextets. Give {option}, with K6, K6Bar and T6.", nameof(request.Process));
        }
        bool hasEpsilon = HasEpsilon(request);
        if (hasEpsilon)
            RequireThreeColors(request.Nc);
        string? barred = request switch
        {
            _ when process.IsOrdinary && !hasEpsilon => null,
            { Flows: true } => nameof(request.Flows),
            { Expansion: true } => nameof(request.Expansion),
            _ when process.IsOrdinary => null,
            { Loop: > 0 } => nameof(request.Loop),
            { Correlators: true } => request.NnloOption ?? nameof(request.Correlators),
            _ => null,
        };
        if (barred is not null)
            throw Barred(Mention.Option(barred), process, barred);
    }

    /// <summary>The refusal of something that a process with sextets or epsilons does not have.</summary>
    /// <param name="feature">What was asked for.</param>
    /// <param name="process">The process.</param>
    /// <param name="argument">The property to point at.</param>
    public static RequestException Barred(string feature, Process process, string argument)
    {
        bool hasSextet = process.Legs.Any(leg => leg.IsColored && !leg.IsParton);
        return Refuse(
            $"{feature} is not available with {(hasSextet ? "a sextet" : "an epsilon tensor")}. "
            + "Born, Interference and ApplyMatrix are.", argument);
    }

    private static RequestException Refuse(string message, string argument) =>
        new(ProblemKind.ExoticColor, message, new(argument));
}
