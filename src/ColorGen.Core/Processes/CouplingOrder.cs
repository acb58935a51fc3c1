using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A bound such as <c>QED=0</c> or <c>QCD^2&lt;=4</c>. As in MadGraph, = means "at most".</summary>
internal sealed class CouplingOrder(Match match)
{
    /// <summary>A > is a comparison only after a name that cannot be particles; elsewhere it is the arrow.</summary>
    public static Regex Pattern { get; } = new(
        @"(?<![a-z0-9_])(?<name>[a-z][a-z0-9_]*)(?<squared>\^2)? *(?<relation>==|<=|=|<|(?<=(?:qcd|qed|\^2) *)>=?)"
        + @" *(?<bound>-?[0-9]{1,9})(?![a-z0-9])");

    public Extent Extent => match;

    /// <summary>Whether it forbids the diagrams with the most strong vertices, which have every colour structure.</summary>
    public bool ExcludesStrongDiagrams(Process process)
    {
        bool strong = match.Groups["name"].Value is "qcd" or "as";
        int power = strong ? process.Partons.Count - 2 : process.Legs.Count - process.Partons.Count;
        if (match.Groups["squared"].Success)
            power *= 2;
        int bound = int.Parse(match.Groups["bound"].Value, CultureInfo.InvariantCulture);
        return (strong, match.Groups["relation"].Value) switch
        {
            (true, "=" or "<=" or "==") => bound < power,
            (true, "<") => bound <= power,
            (false, "==" or ">=") => bound > power,
            (false, ">") => bound >= power,
            _ => false,
        };
    }
}
