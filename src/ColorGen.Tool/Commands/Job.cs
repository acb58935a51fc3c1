using System.CommandLine;
using ColorGen.Core.Bases;
using ColorGen.Core.Channels;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>One run of a command.</summary>
internal sealed record Job(ParseResult Parsed, SumRequest Request, ProgressLine Progress, CancellationToken Cancellation)
{
    public SumRequest Request { get; set; } = Request;

    public List<Problem> Warnings { get; } = [];

    /// <summary>The files that the request's structures come from.</summary>
    public List<StructureFile> Files { get; } = [];

    public void Add(StructureFile file)
    {
        Request = file.AddTo(Request);
        Files.Add(file);
    }

    /// <summary>The channels of a line in which p and j stand for so many flavours.</summary>
    public Family Family(int flavors)
    {
        Request = Request with { Flavors = flavors };
        var family = Core.Channels.Family.Of(Request, Cancellation);
        Warnings.AddRange(family.Warnings);
        return family;
    }

    /// <summary>The bases, for a command that goes through every slot.</summary>
    /// <param name="most">How many orders of gluons it can take.</param>
    public BasisSet Bases(int most = Limits.GluonOrders)
    {
        var bases = BasisSet.For(Request, Warnings, Cancellation);
        if (bases.Tree is { Orders: not null, Count: var slots } && slots > most)
        {
            throw Limits.Past(
                $"The basis has {slots:N0} tree subamplitudes; this command takes up to {most:N0}. Use emit for its sums.",
                Place.Process);
        }
        return bases;
    }
}
