using System.CommandLine;
using ColorGen.Tool.MadGraph;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class MadGraphCommand : ToolCommand
{
    private readonly Argument<string> _folder = new("dir") { Description = "A folder of Fortran output of MadGraph's." };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Say what would be done, and change nothing." };
    private readonly Option<bool> _undo = new("--undo") { Description = "Put MadGraph's own files back." };
    private readonly Option<bool> _status = new("--status") { Description = "Say what the sources and the built programs hold." };
    private readonly Option<bool> _check = new("--check") { Description = "Build both versions apart, compare and time them." };
    private readonly Option<bool> _strict = new("--strict") { Description = "Fail, and change nothing, if any proof fails." };
    private readonly Choice<ListFormat> _format = new("--format", "How to print; text by default.");

    public MadGraphCommand()
        : base("madgraph", "Rewrite a folder that MadGraph wrote, so that it runs ColorGen's colour sums.")
    {
        Add(_folder);
        foreach (Option option in (Option[])[_dryRun, _undo, _status, _check, _strict, _format])
            Add(option);
        Validators.Add(result =>
        {
            bool Has(Option<bool> option) => result.GetResult(option) is { Implicit: false };
            if (((bool[])[Has(_dryRun) || Has(_undo), Has(_status), Has(_check)]).Count(given => given) > 1)
                result.AddError("--status and --check go neither together, nor with --dry-run or --undo.");
        });
    }

    public override string[] Examples =>
        ["madgraph ttggg", "madgraph ttggg --strict", "madgraph ttggg --status --format json", "madgraph ttggg --undo"];

    protected override async Task<int> ExecuteAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var report = new Report(terminal.Output, parsed.GetValue(_format) == ListFormat.Json);
        var job = new FolderJob(new(parsed.GetRequiredValue(_folder)), report, terminal, cancellation)
        {
            IsDryRun = parsed.GetValue(_dryRun),
            IsStrict = parsed.GetValue(_strict),
        };
        if (parsed.GetValue(_check))
            return await job.CheckAsync() ? ExitCode.Success : ExitCode.Failure;
        if (parsed.GetValue(_status))
            job.Describe();
        else if (parsed.GetValue(_undo))
            job.Undo();
        else
            await job.RewriteAsync();
        return ExitCode.Success;
    }
}
