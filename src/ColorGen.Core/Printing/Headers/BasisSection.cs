using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Each basis by its rule and its slots: all of them, or the first few of many.</summary>
internal sealed class BasisSection(SumProgram program)
{
    /// <summary>The most slots that are all listed.</summary>
    public const int WholeSlots = 24;

    private const int FirstSlots = 4, LongestStructure = 400;

    public IReadOnlyList<string> Lines => field ??= ["BASES", Introduction(), .. program.Bases.SelectMany(Describe)];

    private string Introduction()
    {
        string text = "An amplitude is the sum over its slots of a subamplitude times a colour structure. Each line below gives "
            + "a slot, counted from 0, its subamplitude and its structure.";
        if (!program.Bases.Any(named => named.Basis.IsMinimal))
            return text;
        text += " Minimal bases are sorted by their orderings. \"The paper\" is hep-ph/9910563.";
        return program.Request.Normalization == Normalization.Unit
            ? text
            : text + " Their rules leave out a power of 2, which the slots show.";
    }

    private IEnumerable<string> Describe(NamedBasis named)
    {
        Basis basis = named.Basis;
        NamedBasis first = program.Overview.FirstAlike[named.Role];
        string rule = basis.Count == 0 ? "There are none." : first == named ? basis.Rule : $"They are those of {first.Name}.";
        yield return "";
        yield return Invariant($"{named.Name} ({basis.Count:N0}): {named.Summary} {rule}");
        if (basis.Count == 0 || first != named)
            yield break;

        string[] labels = Arrays.Of(basis.Count <= WholeSlots ? basis.Count : FirstSlots, basis.Label);
        int width = labels.Max(label => label.Length);
        for (int slot = 0; slot < labels.Length; slot++)
            yield return Invariant($"  {slot,2}  {labels[slot].PadRight(width)}  {Shortened(basis.Text(slot))}");
        if (labels.Length < basis.Count)
            yield return Invariant($"      and so on, up to slot {basis.Count - 1}, {basis.Label(basis.Count - 1)}");
    }

    private static string Shortened(string structure) =>
        structure.Length == 0 ? "1"
        : structure.Length <= LongestStructure ? structure
        : structure.Substring(0, structure.LastIndexOf(')', LongestStructure) + 1) + " ...";
}
