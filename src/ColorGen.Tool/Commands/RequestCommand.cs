using System.CommandLine;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>A command that turns a request into text. Nothing is written until all of the text is there.</summary>
internal abstract class RequestCommand : ToolCommand
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this file, not to standard output.",
        HelpName = "file",
    };

    protected RequestCommand(string name, string description)
        : base(name, description)
    {
        foreach (Option option in (Option[])[.. OwnOptions, _output])
            Add(option);
        Shared.AddTo(this);
    }

    /// <summary>Its options besides the attribute's. The constructor reads this, so they must be field initializers.</summary>
    protected abstract Option[] OwnOptions { get; }

    protected RequestOptions Shared { get; } = new();

    protected override async Task<int> ExecuteAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var job = new Job(parsed, Shared.Read(parsed), new ProgressLine(terminal), cancellation);
        try
        {
            OutputFile? file;
            string text;
            using (job.Progress)
            {
                file = parsed.GetValue(_output) is { } path and not "-" ? new OutputFile(path) : null;
                text = await Task.Run(() => ReadAndRun(job), cancellation).WaitAsync(cancellation);
            }
            foreach (Option option in Shared.Unused(parsed, NeedsOf(job)))
                terminal.Error.WriteLine($"colorgen: warning: {option.Name} has no effect on what this '{Name}' prints.");
            foreach (Problem warning in job.Warnings)
                ProblemText.Write(terminal.Error, "warning", warning, Typed(job, warning.Place), job.Files);
            if (file is null)
                await terminal.Output.WriteAsync(text.AsMemory(), cancellation);
            file?.Write(text);
            await terminal.Output.FlushAsync(cancellation);
            return ExitCode.Success;
        }
        catch (RequestException exception)
        {
            ProblemText.Write(terminal.Error, "error", exception.Problem, Typed(job, exception.Problem.Place), job.Files);
            return ExitCode.Failure;
        }
    }

    protected abstract string Run(Job job);

    protected virtual Needs NeedsOf(Job job) => new(Needs.UpTo(job.Request.Loop), Sums: true);

    /// <summary>The number of colours, or null for any. An epsilon exists only for three.</summary>
    protected int? NcOf(Job job, string structure = "")
    {
        if (!ExoticColors.HasEpsilon(job.Request) && !ExoticColors.HasEpsilon(structure))
            return job.Parsed.GetValue(Shared.Nc);
        ExoticColors.RequireThreeColors(job.Request.Nc);
        return job.Request.Nc;
    }

    /// <summary>The string that a problem points into.</summary>
    protected virtual string? Typed(Job job, Place place) => place.Argument switch
    {
        nameof(SumRequest.Process) => job.Request.Process,
        nameof(SumRequest.TreeStructures) => job.Request.TreeStructures?.ElementAtOrDefault(place.Element),
        nameof(SumRequest.LoopStructures) => job.Request.LoopStructures?.ElementAtOrDefault(place.Element),
        nameof(SumRequest.TwoLoopStructures) => job.Request.TwoLoopStructures?.ElementAtOrDefault(place.Element),
        _ => null,
    };

    private string ReadAndRun(Job job)
    {
        foreach (StructureFile file in Shared.ReadFiles(job.Parsed))
        {
            if (job.Parsed.GetValue(_output) is { } output and not "-" && InputFile.IsAt(file.Path, output))
                throw new ToolException($"--output would replace the structures in '{file.Path}'. Name another file.");
            job.Add(file);
        }
        return Limits.WithinRange(() => Run(job));
    }
}
