using System.CommandLine;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>A command whose result is one text. Nothing is written until all of the text is there.</summary>
internal abstract class TextCommand : ToolCommand
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this file, not to standard output.",
        HelpName = "file",
    };

    protected TextCommand(string name, string description)
        : base(name, description) => Add(_output);

    /// <summary>The options that mirror the attribute. A command adds those that it takes.</summary>
    protected RequestOptions Shared { get; } = new();

    protected override async Task<int> ExecuteAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var job = new Job(parsed, Read(parsed), new ProgressLine(terminal), cancellation);
        try
        {
            OutputFile? file;
            string text;
            using (job.Progress)
            {
                file = OutputPath(job) is { } path ? new OutputFile(path) : null;
                text = await Task.Run(() => Limits.WithinRange(() => Produce(job)), cancellation).WaitAsync(cancellation);
            }
            foreach (Option option in Unused(job))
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

    protected abstract SumRequest Read(ParseResult parsed);

    protected abstract string Produce(Job job);

    /// <summary>The string that a problem points into.</summary>
    protected abstract string? Typed(Job job, Place place);

    /// <summary>The options that were given in vain.</summary>
    protected virtual IEnumerable<Option> Unused(Job job) => [];

    /// <summary>The file to write, or null for standard output.</summary>
    protected string? OutputPath(Job job) => job.Parsed.GetValue(_output) is { } path and not "-" ? path : null;

    /// <summary>The number of colours, or null for any. An epsilon exists only for three.</summary>
    protected int? NcOf(Job job, string structure = "")
    {
        if (!ExoticColors.HasEpsilon(job.Request) && !ExoticColors.HasEpsilon(structure))
            return job.Parsed.GetValue(Shared.Nc);
        ExoticColors.RequireThreeColors(job.Request.Nc);
        return job.Request.Nc;
    }
}
