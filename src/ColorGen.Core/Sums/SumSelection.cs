using System.Text.RegularExpressions;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Picks the sums that <see cref="SumRequest.Only"/> lists. A name may be spelled as in any language or in the tool's options, so
/// <c>LoopSquared</c>, <c>loop_squared</c> and <c>loop-squared</c> are the same. It picks all overloads of a C# member.
/// </summary>
public static class SumSelection
{
    public static bool Wants(SumRequest request, Signature sum) => request.Only?.Any(name => Names(name, sum)) ?? true;

    /// <summary>Refuses a name that picks none of the sums that the request would have without <c>Only</c>.</summary>
    internal static void Check(SumRequest request, IReadOnlyList<Signature> offered)
    {
        for (int k = 0; k < request.Only?.Count; k++)
        {
            string name = request.Only[k];
            if (offered.Any(sum => Names(name, sum)))
                continue;
            var place = new Place(nameof(request.Only), k);
            string quoted = new TypedText(name, place, ProblemKind.BadOption).Quote(new(0, name.Length));
            string choices = Mention.Either(
                string.Join(", ", offered.Select(sum => sum.Name).Distinct()),
                string.Join(", ", offered.Select(sum => Mention.Hyphenated(sum.UniqueName))));
            string message = $"{Mention.Option(place.Argument)} lists {quoted}, {Cause(name)}. The sums here are {choices}.";
            throw new RequestException(ProblemKind.BadOption, message, place);
        }
    }

    private static string Cause(string name)
    {
        string[] needs = [.. Catalogue.Signatures.Where(sum => Names(name, sum)).Select(sum => sum.Needs).Distinct()];
        return needs switch
        {
            [] when Catalogue.Signatures.Any(sum => Names(Regex.Replace(name, "(?i)(sum|batch)$", ""), sum)) =>
                "which is only one form of a sum; the name of a sum brings all its forms",
            [] => "which is no sum",
            [""] => "which this process does not have",
            _ => "which needs " + Regex.Replace(string.Join(", or ", needs), @"(\w+) = (\w+)", Setting),
        };
    }

    private static string Setting(Match setting) =>
        Mention.Option(setting.Groups[1].Value, setting.Groups[2].Value is var value and not "true" ? value : true);

    private static bool Names(string name, Signature sum)
    {
        string letters = name.Trim().Replace("_", "").Replace("-", "");
        return letters.Equals(sum.Name, StringComparison.OrdinalIgnoreCase)
            || letters.Equals(sum.UniqueName, StringComparison.OrdinalIgnoreCase);
    }
}
