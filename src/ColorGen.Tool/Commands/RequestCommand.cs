using System.CommandLine;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>A command that takes a process, with every option of the attribute.</summary>
internal abstract class RequestCommand : TextCommand
{
    protected RequestCommand(string name, string description)
        : base(name, description)
    {
        foreach (Option option in OwnOptions)
            Add(option);
        Shared.AddTo(this);
    }

    /// <summary>Its options besides the attribute's. The constructor reads this, so they must be field initializers.</summary>
    protected abstract Option[] OwnOptions { get; }

    protected abstract string Run(Job job);

    protected virtual Needs NeedsOf(Job job) => new(Needs.UpTo(job.Request.Loop), Sums: true);

    protected override SumRequest Read(ParseResult parsed) => Shared.Read(parsed);

    protected override IEnumerable<Option> Unused(Job job) => Shared.Unused(job.Parsed, NeedsOf(job));

    protected override string? Typed(Job job, Place place) => place.Argument switch
    {
        nameof(SumRequest.Process) => job.Request.Process,
        nameof(SumRequest.TreeStructures) => job.Request.TreeStructures?.ElementAtOrDefault(place.Element),
        nameof(SumRequest.LoopStructures) => job.Request.LoopStructures?.ElementAtOrDefault(place.Element),
        nameof(SumRequest.TwoLoopStructures) => job.Request.TwoLoopStructures?.ElementAtOrDefault(place.Element),
        _ => null,
    };

    protected override string Produce(Job job)
    {
        foreach (StructureFile file in Shared.ReadFiles(job.Parsed))
        {
            if (OutputPath(job) is { } output && InputFile.IsAt(file.Path, output))
                throw new ToolException($"--output would replace the structures in '{file.Path}'. Name another file.");
            job.Add(file);
        }
        return Run(job);
    }
}
