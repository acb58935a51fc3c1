using System.CommandLine;
using ColorGen.Core.Bases;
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

    public BasisSet Bases() => BasisSet.For(Request, Warnings, Cancellation);
}
