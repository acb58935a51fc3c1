using ColorGen.Core.Bases;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Channels;

/// <summary>The channels of a line such as <c>p p > j j j</c>, and the few of them whose sums serve all.</summary>
/// <param name="Request">What was asked for.</param>
/// <param name="Line">The particles and labels of the line, in their usual spelling.</param>
/// <param name="Channels">Every channel, with one order of its outgoing particles.</param>
/// <param name="Kernels">For each kernel, the first channel that it serves. The kernel has that channel's leg numbers.</param>
/// <param name="Warnings">What the line is warned of.</param>
public sealed record Family(
    SumRequest Request,
    string Line,
    IReadOnlyList<Channel> Channels,
    IReadOnlyList<Process> Kernels,
    IReadOnlyList<Problem> Warnings)
{
    public int LegCount => Kernels[0].Legs.Count;

    public int IncomingCount => Kernels[0].Legs.Count(leg => leg.Incoming);

    /// <summary>
    /// The request of one kernel. The whole line has been held against the options, so the basis counts as stated.
    /// </summary>
    internal SumRequest RequestOf(int kernel) =>
        Request with { Process = Kernels[kernel].ToString(), Flavors = null, Basis = Request.Basis };

    /// <summary>
    /// Lists the channels of a request that has <see cref="SumRequest.Flavors"/>, and checks each against the limits.
    /// </summary>
    /// <exception cref="RequestException">The request cannot be served.</exception>
    public static Family Of(SumRequest request, CancellationToken cancellation)
    {
        RequestCheck.Require(request);
        var warnings = new List<Problem>();
        var crossings = new Crossings(request.Basis, process => FamilyParser.InChannel(process, () =>
        {
            BasisSet.CheckLimits(request, process);
            Catalogue.CheckLimits(request, process);
        }));
        var parser = new FamilyParser(request, cancellation);
        Channel[] channels = [.. parser.Subprocesses(warnings).Select(crossings.Place)];
        return new(request, parser.Spelling, channels, [.. crossings.Kernels], warnings);
    }
}

/// <summary>Everything that a printer needs for a family.</summary>
/// <param name="Family">The channels.</param>
/// <param name="Kernels">The program of each of its kernels.</param>
public sealed record FamilyProgram(Family Family, IReadOnlyList<SumProgram> Kernels);
