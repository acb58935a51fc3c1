using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Holds a process line against the options of its request. Where the line shows that a default would give a plausible but wrong
/// number, the request is refused until it states what is meant.
/// </summary>
/// <param name="request">The options.</param>
/// <param name="line">The request's process string.</param>
/// <param name="process">Its legs.</param>
/// <param name="outgoing">Their particles, counted as outgoing.</param>
internal sealed class LineCheck(SumRequest request, ProcessLine line, Process process, IReadOnlyList<Particle> outgoing)
{
    private static string Trace => Mention.Option(nameof(SumRequest.Basis), BasisKind.Trace);
    private static string Minimal => Mention.Option(nameof(SumRequest.Basis), BasisKind.Minimal);
    private static string Half => Mention.Option(nameof(SumRequest.Normalization), Normalization.Half);
    private static string TreeStructures => Mention.Option(nameof(SumRequest.TreeStructures));

    private bool HasBuiltInTree => request.TreeStructures is null;

    /// <exception cref="RequestException">The options may not be those that the line needs.</exception>
    public void Require(GluonExchange exchange)
    {
        RequireFinalParticles();
        if (request.Loop == 0 && HasBuiltInTree)
            RequireTree();
        bool hasBuiltInLoop = request is { Loop: > 0, LoopStructures: null };
        if (request.Basis == BasisKind.Minimal && (HasBuiltInTree || hasBuiltInLoop) && exchange.Doubt() is { } doubt)
            RequireGluonExchange(doubt, exchange);
        if (request.StatedNormalization is null && line.MadGraphMark is { } mark)
        {
            throw Conventions.Unstated(
                line.Text, mark, "MadGraph", $" Its JAMPs also need {Trace}, or their structures as {TreeStructures}.");
        }
    }

    /// <summary>With <c>t > w+ b, w+ > u d~</c> a file has the same line and number of JAMPs, but 3 times the matrix.</summary>
    private void RequireFinalParticles()
    {
        if (line.FileLabel is not { } label)
            return;
        if (process.Legs.FirstOrDefault(leg => !leg.Incoming && outgoing[leg.Number - 1].MayDecay) is not { } parent)
            return;
        throw line.Text.Error(
            $"The 'Process:' line of a MadGraph file leaves out decays, and {parent.Name} may decay. Remove the label, and if "
            + $"the file has 'Decay:' lines, name the particles that come out of them. MadGraph's numbers need {Half}.", label);
    }

    /// <summary>
    /// The tree's f<sup>abc</sup> is no stand-in for a quark loop, which gives d<sup>abc</sup> beside a photon.
    /// </summary>
    private void RequireTree()
    {
        string cure = $"Set {Mention.Option(nameof(request.Loop), 1)} and use LoopSquared, or give {TreeStructures}.";
        if (line.NoBorn is { } bracket)
        {
            throw Refuse(
                ProblemKind.NoTree,
                $"With {line.Text.Quote(bracket)} the amplitude is a loop, with other colours than a tree. {cure}", bracket);
        }
        bool hasOnlyGluons = process.Gluons.Length >= 3 && outgoing.Count(leg => leg.Name == "g") == outgoing.Count - 1;
        if (request.StatedBasis is null && hasOnlyGluons && outgoing.Any(leg => leg.Name is "a" or "z"))
        {
            throw Refuse(
                ProblemKind.NoTree,
                $"A photon or Z couples to gluons only through a quark loop, so there is no tree. {cure} "
                + $"For an effective vertex, set {Trace}.", default);
        }
    }

    private void RequireGluonExchange(OtherExchange doubt, GluonExchange exchange)
    {
        string other = doubt.ClosesTrace ? $"give the structures as {TreeStructures}" : $"set {Trace}";
        if (doubt.IsCertain)
        {
            throw Refuse(
                ProblemKind.NoMinimalBasis,
                $"{doubt.Cause} The minimal basis holds gluon exchange alone, so {other}.", doubt.Extent);
        }

        // If the flavours leave no minimal basis, choosing the basis says so.
        if (request.StatedBasis is null && exchange.FlavorsAllow)
        {
            string orTrace = doubt.ClosesTrace ? $", or set {Trace} if none has a closed trace beside another factor" : "";
            throw Refuse(
                ProblemKind.UnstatedBasis,
                $"{doubt.Cause} If your amplitudes have gluon exchange alone, set {Minimal}. If not, {other}{orTrace}.",
                doubt.Extent);
        }
    }

    private RequestException Refuse(ProblemKind kind, string message, Extent extent) =>
        new(kind, message, line.Text.PlaceOf(extent));
}
