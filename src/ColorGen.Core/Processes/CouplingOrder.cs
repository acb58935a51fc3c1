using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A bound such as <c>QED=0</c> or <c>QCD^2&lt;=4</c>. As in MadGraph, = means "at most".</summary>
internal sealed class CouplingOrder(Match match)
{
    private const string NamePattern = @"(?<![a-z0-9_])(?<name>[a-z][a-z0-9_]*)(?<squared>\^2)? *";
    private const string BoundPattern = @" *(?<bound>-?[0-9]{1,9})(?![a-z0-9])";

    /// <summary>Matches a bound. A bare > counts only after QCD, QED or a square, since elsewhere it may be the arrow.</summary>
    public static Regex Pattern { get; } =
        new($@"{NamePattern}(?<relation>==|<=|>=|!=|=|<|(?<=(?:qcd|qed|\^2) *)>){BoundPattern}");

    /// <summary>A lower bound on another model's order, such as <c>NP>0</c>: it follows the arrow and all the legs.</summary>
    public static Regex LowerBound { get; } =
        new($@"(?<=[>→] *[^ >][^>]* |>[0-9 ]+ ){NamePattern}(?<relation>>){BoundPattern}(?= *(?:$|[/$]|[a-z0-9_]+ *>))");

    public Extent Extent => match;

    public string Name => match.Groups["name"].Value;

    /// <summary>Whether it is no order of the Standard Model, nor that of the Higgs boson's vertex with photons.</summary>
    public bool IsNew => !IsStrong && !CountsElectroweak && Name != "hiw";

    /// <summary>Whether electroweak vertices add to it. MadGraph's WEIGHTED is QCD + 2 QED.</summary>
    public bool CountsElectroweak => Name is "qed" or "aew" or "ew" or "weighted";

    /// <summary>Whether its bound is negative: MadGraph takes −1 for the lowest power that occurs, and −2 for the next.</summary>
    public bool IsRelative => Bound < 0;

    private bool IsStrong => Name is "qcd" or "as";

    /// <summary>Whether it counts the vertices of a product of two diagrams.</summary>
    private bool IsSquared => match.Groups["squared"].Success;

    private string Relation => match.Groups["relation"].Value;

    private int Bound => int.Parse(match.Groups["bound"].Value, CultureInfo.InvariantCulture);

    /// <summary>Whether a diagram may have more than so many such vertices.</summary>
    public bool AllowsMoreThan(int vertices) => IsRelative || Relation switch
    {
        "=" or "<=" or "==" => Bound > vertices,
        "<" => Bound > vertices + 1,
        _ => true,
    };

    /// <summary>
    /// Whether it forbids a diagram with so many vertices, by asking for fewer strong or more electroweak ones.
    /// </summary>
    public bool Excludes(int strong, int electroweak)
    {
        if (IsRelative || !(IsStrong || CountsElectroweak))
            return IsStrong;
        int power = (IsSquared ? 2 : 1) * Power(strong, electroweak);
        return (IsStrong, Relation) switch
        {
            (true, "=" or "<=" or "==") => Bound < power,
            (true, "<") => Bound <= power,
            (false, "==" or ">=") => Bound > power,
            (false, ">") => Bound >= power,
            _ => false,
        };
    }

    /// <summary>Whether it allows such a diagram with two of its strong vertices made electroweak.</summary>
    public bool AllowsElectroweakLink(int strong, int electroweak)
    {
        // In a square, the other factor can keep its gluon.
        int power = Power(strong - 2, electroweak + 2) + (IsSquared ? Power(strong, electroweak) : 0);
        if (CountsElectroweak)
            return IsRelative ? Bound < -1 : AllowsMoreThan(power - 1);
        return !IsStrong || Relation switch
        {
            "==" or ">=" => Bound <= power,
            ">" => Bound < power,
            _ => true,
        };
    }

    private int Power(int strong, int electroweak) =>
        IsStrong ? strong : Name == "weighted" ? strong + 2 * electroweak : electroweak;
}
