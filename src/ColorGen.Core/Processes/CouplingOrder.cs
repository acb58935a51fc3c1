using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A bound such as <c>QED=0</c> or <c>QCD^2&lt;=4</c>. As in MadGraph, = means "at most".</summary>
internal sealed class CouplingOrder(Match match)
{
    private const string NamePattern = @"(?<![a-z0-9_])(?<name>[a-z][a-z0-9_]*)(?<squared>\^2)? *";
    private const string BoundPattern = @" *(?<bound>-?[0-9]{1,9})(?![a-z0-9])";

    /// <summary>A > is surely a comparison after a name that cannot be particles; elsewhere it may be the arrow.</summary>
    public static Regex Pattern { get; } =
        new($@"{NamePattern}(?<relation>==|<=|>=|!=|=|<|(?<=(?:qcd|qed|\^2) *)>){BoundPattern}");

    /// <summary>A lower bound on another model's order, such as <c>NP>0</c>: it follows the arrow and all the legs.</summary>
    public static Regex LowerBound { get; } =
        new($@"(?<=[>→] *[^ >][^>]* |>[0-9 ]+ ){NamePattern}(?<relation>>){BoundPattern}(?= *(?:$|[/$]|[a-z0-9_]+ *>))");

    public Extent Extent => match;

    public string Name => match.Groups["name"].Value;

    /// <summary>Whether it is no order of the Standard Model, nor that of the Higgs boson's vertex with photons.</summary>
    public bool IsNew => Name is not ("qcd" or "as" or "qed" or "aew" or "ew" or "weighted" or "hiw");

    private string Relation => match.Groups["relation"].Value;

    private int Bound => int.Parse(match.Groups["bound"].Value, CultureInfo.InvariantCulture);

    /// <summary>Whether a diagram may have more than so many such vertices. A negative bound counts from the top.</summary>
    public bool AllowsMoreThan(int vertices) => Bound < 0 || Relation switch
    {
        "=" or "<=" or "==" => Bound > vertices,
        "<" => Bound > vertices + 1,
        _ => true,
    };

    /// <summary>Whether it forbids the diagrams with the most strong vertices, which have every colour structure.</summary>
    public bool ExcludesStrongDiagrams(Process process)
    {
        bool strong = Name is "qcd" or "as";
        int power = strong ? process.ColoredLegs - 2 : process.Legs.Count - process.ColoredLegs;
        if (match.Groups["squared"].Success)
            power *= 2;
        return (strong, Relation) switch
        {
            (true, "=" or "<=" or "==") => Bound < power,
            (true, "<") => Bound <= power,
            (false, "==" or ">=") => Bound > power,
            (false, ">") => Bound >= power,
            _ => false,
        };
    }
}
