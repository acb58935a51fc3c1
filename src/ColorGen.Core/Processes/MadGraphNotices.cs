using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Tells a user of the trace basis where MadGraph's JAMPs may be another list. MadGraph lists the structures of the diagrams that
/// it keeps. When gluons join all quark lines, these are the whole trace basis. There are fewer when a restriction or the
/// flavours leave only a colourless exchange, and more when an effective vertex closes a trace.
/// </summary>
internal sealed class MadGraphNotices(ProcessLine line, Restrictions restrictions, GluonExchange exchange)
{
    private static string GiveList => $"give MadGraph's list as {Mention.Option(nameof(SumRequest.TreeStructures))}";

    private static string PlaceEach =>
        $"Place each JAMP {Mention.Either("with TreeBasis.IndexOf", "by the structures that 'colorgen basis' lists")}, "
        + $"or {GiveList}";

    /// <summary>The warning or notice for a process, or null if its JAMPs are the trace basis.</summary>
    public Problem? For(Process process, IReadOnlyList<Particle> outgoing)
    {
        // Up to three partons, a tree has no choice of structure that a restriction could remove.
        if (process.ColoredLegs <= 3 || !process.IsOrdinary)
            return null;
        OtherExchange? doubt = exchange.Doubt();
        if (doubt is { ClosesTrace: true })
            return Notice($"{doubt.Cause} The trace basis may lack some of MadGraph's structures, so {GiveList}.", doubt.Extent);

        Restriction[] names = [.. restrictions.Required, .. restrictions.Forbidden, .. restrictions.ForbiddenInSChannel];
        Extent? restriction = doubt is { IsCertain: true } ? doubt.Extent : names.FirstOrDefault(name => name.IsColored)?.Extent;
        if (restriction is { } extent)
        {
            return new(
                ProblemKind.FewerJamps,
                $"With {line.Text.Quote(extent)} MadGraph may list fewer colour structures than the trace basis has. "
                + $"{PlaceEach}; then remove the restriction.",
                line.Text.PlaceOf(extent));
        }

        // MadGraph takes no line without an arrow, or with quarks of no stated flavour.
        if (line.Incoming is null || outgoing.Any(particle => particle.IsGenericQuark))
            return null;
        if (process.Quarks.Length > 1 && !exchange.FlavorsAllow)
            doubt = new("The flavours of this process need a W boson between its quark lines.", default);
        return doubt is { KeepsGluons: false }
            ? Notice($"{doubt.Cause} So MadGraph may list fewer structures than the trace basis has. {PlaceEach}.", doubt.Extent)
            : null;
    }

    private Problem Notice(string message, Extent extent) => new(ProblemKind.OtherJamps, message, line.Text.PlaceOf(extent));
}
