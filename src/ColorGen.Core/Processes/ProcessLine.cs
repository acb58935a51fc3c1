using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A list of particles that a line forbids inside its diagrams.</summary>
/// <param name="Mark">The slash or the dollar signs before it.</param>
/// <param name="Start">Where that mark stands.</param>
/// <param name="Names">Where the list stands.</param>
internal sealed record Exclusion(string Mark, int Start, Extent Names);

/// <summary>
/// The parts of a line in MadGraph's syntax: <c>generate incoming > s-channel > outgoing / excluded orders</c>.
/// Only the outgoing part is required.
/// </summary>
internal sealed class ProcessLine
{
    public const string FinalParticles = "Give one process with its final particles, as in 'g g > w+ b w- b~'.";

    private static readonly Regex s_comment = new(@"#[^\r\n]*");
    private static readonly Regex s_command = new(
        @"^[ ""`]*(?<mark>mg5\w* *>)? *(?:(?<mark>generate|add +process)|(?:c +|// *)?(?<mark>(?<label>process *:)))?(?![a-z])");
    private static readonly Regex s_option = new(@"(?<= )--[a-z_]{2,}(?:=[^ ]*)?");

    // A bracket with anything else holds helicities or a decay.
    private static readonly Regex s_loops =
        new(@"\[(?: *|[a-z^2=, ]*(?:=|qcd|qed|\b(?:ew|np|loonly|all|real|virt|sqrvirt|noborn|tree)\b)[a-z0-9^=, ]*)\]");
    private static readonly Regex s_noBorn = new(@"\b(?:noborn|sqrvirt)\b");
    private static readonly Regex s_tag = new(@"@ *[0-9]+|\.(?= *$)");
    private static readonly Regex s_nextStatement = new(@"[,;(:=@\[\r\n]|\b(?:add|process|generate|decay|and|with)\b");
    private static readonly Regex s_exclusion = new(@"(/|\$\$?)([^/$]*)");
    private static readonly Regex s_slashInSChannel = new(@"(?<=>[^>,]*[^ ])/(?=[^ >,]+ *>)");

    // A contract file of the Binoth Les Houches Accord answers each process with a count and that many labels.
    private static readonly Regex s_contractAnswer = new(@"(?<=^[^|]*>[^|]*)\| *(?:[0-9][0-9 ]*|ok *)$");
    private static readonly Regex s_latex = new(@"\\[a-z]+");
    private static readonly Regex s_vacuum = new(@"^ *[0∅] *$");

    // Z/γ* is one colourless leg. MadGraph calls its photon a, so this is none of its exclusions.
    private static readonly Regex s_orPhoton = new(@"(?<=z\*?) */ *(?:gamma|γ)\*?|(?:gamma|γ)\*? */ *(?=z)");

    // In e+e->gg the dash is the electron's charge, and no part of the arrow.
    private static readonly Regex s_arrow =
        new(@"(?<!(?<!v|nu_?|ν_?|strang)(?:[elwℓμτ]|mu|tau?)\^?)-+>|=*>|[→⟶⇒➔➝]|(?<= )to(?= )");

    public ProcessLine(TypedText text)
    {
        Text = text;
        char[] letters = Array.ConvertAll(text.Plain.ToCharArray(), char.ToLowerInvariant);
        List<Match> Remove(Regex pattern, string? source = null)
        {
            List<Match> matches = [.. pattern.Matches(source ?? new string(letters)).Cast<Match>()];
            foreach (int i in matches.SelectMany(match => Enumerable.Range(match.Index, match.Length)))
                letters[i] = ' ';
            return matches;
        }

        Remove(s_comment, text.Original);
        if (Remove(s_latex) is [var macro, ..])
            throw text.Error($"{text.Quote(macro)} is LaTeX. Write the process as plain text, as in 'u u~ > g g'.", macro);
        if (Remove(s_contractAnswer) is [var answer])
        {
            throw text.Error(
                $"{text.Quote(answer)} is the answer in a BLHA contract file, and no list of particles. Leave it out.", answer);
        }
        Match? command = Remove(s_command).FirstOrDefault();
        FileLabel = ExtentOf(command?.Groups["label"]);
        Remove(s_option);
        Remove(s_orPhoton);
        if (Remove(s_slashInSChannel) is [var slash, ..])
            throw AmbiguousSlash(text, slash.Index);
        NoBorn = ExtentOf(Remove(s_loops).Find(bracket => s_noBorn.IsMatch(bracket.Value)));
        Remove(s_tag);
        List<Match> orders = Remove(CouplingOrder.Pattern);
        if (!CouplingOrder.LowerBound.Matches(new string(letters)).Cast<Match>().Any(IsParticleBeforeArrow))
            orders.AddRange(Remove(CouplingOrder.LowerBound));
        Orders = [.. orders.OrderBy(match => match.Index).Select(match => new CouplingOrder(match))];
        MadGraphMark = ExtentOf(command?.Groups["mark"]) ?? Orders.FirstOrDefault(order => order.Name == "weighted")?.Extent;
        Lowered = new string(letters);
        Exclusions = [.. Remove(s_exclusion).Select(match => new Exclusion(match.Groups[1].Value, match.Index, match.Groups[2]))];
        int end = Exclusions.Count == 0 ? letters.Length : Exclusions[0].Start;

        Extent[] arrows = [.. s_arrow.Matches(Lowered).Cast<Match>().Select(match => (Extent)match)];
        if (arrows.Length > 2 || arrows.Length > 0 && arrows[^1].End > end || arrows.Length == 2 && EndsBetween(arrows))
        {
            throw text.Error(
                $"This arrow starts a decay chain or another process. {FinalParticles}", arrows[Math.Min(1, arrows.Length - 1)]);
        }
        Outgoing = new(arrows.Length == 0 ? 0 : arrows[^1].End, end);
        if (arrows.Length == 0)
            return;
        Arrow = arrows[0];
        Incoming = s_vacuum.IsMatch(Lowered.Substring(0, arrows[0].Start)) ? null : new(0, arrows[0].Start);
        if (arrows.Length == 2)
            SChannel = new(arrows[0].End, arrows[1].Start);
    }

    public TypedText Text { get; }

    /// <summary>The text in lower case, with spaces in place of all that is not particles and their punctuation.</summary>
    public string Lowered { get; }

    /// <summary>
    /// What shows the line to be MadGraph's own text: its prompt, a command, a file's label or the order WEIGHTED.
    /// </summary>
    public Extent? MadGraphMark { get; }

    public bool IsFromMadGraph => MadGraphMark is not null;

    /// <summary>Where a bracket such as <c>[noborn=QCD]</c> stands, which asks for the square of a loop.</summary>
    public Extent? NoBorn { get; }

    /// <summary>Where <c>Process:</c> stands, if the line is from one of MadGraph's files.</summary>
    public Extent? FileLabel { get; }

    public Extent? Incoming { get; }
    public Extent Arrow { get; }
    public Extent? SChannel { get; }
    public Extent Outgoing { get; }
    public IReadOnlyList<Exclusion> Exclusions { get; }
    public IReadOnlyList<CouplingOrder> Orders { get; }

    /// <summary>A stretch of <see cref="Lowered"/>.</summary>
    public string Part(Extent extent) => Lowered.Substring(extent.Start, extent.Length);

    public static RequestException AmbiguousSlash(TypedText text, int slash) => text.Error(
        "This slash is ambiguous: it may mean 'or', but in MadGraph it forbids every particle after it. For a choice, name one "
        + "particle. To forbid particles, give each a slash of its own, as in 'u u~ > z g / a / h'.", new(slash, slash + 1));

    private static Extent? ExtentOf(Group? match) => match is { Success: true } ? (Extent)match : default(Extent?);

    private static bool IsParticleBeforeArrow(Match bound) => ParticleNames.IsName(bound.Groups["name"].Value);

    /// <summary>Whether more than the names of an s-channel stands between two arrows.</summary>
    private bool EndsBetween(Extent[] arrows) =>
        s_nextStatement.IsMatch(Text.Original.Substring(arrows[0].End, arrows[1].Start - arrows[0].End).ToLowerInvariant());
}
