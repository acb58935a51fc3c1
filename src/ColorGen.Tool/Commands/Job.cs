using System.CommandLine;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>One run of a command.</summary>
internal sealed record Job(ParseResult Parsed, SumRequest Request, ProgressLine Progress, CancellationToken Cancellation)
{
    public List<Problem> Warnings { get; } = [];

    public BasisSet Bases() => BasisSet.For(Request, Warnings, Cancellation);
}
