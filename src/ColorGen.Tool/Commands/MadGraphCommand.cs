using System.CommandLine;
using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class MadGraphCommand : ToolCommand
{
    private readonly Argument<string> _folder = new("dir") { Description = "A standalone or madevent folder of MadGraph's." };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Say what would be done, and change nothing." };
    private readonly Option<bool> _undo = new("--undo") { Description = "Put MadGraph's own files back." };

    public MadGraphCommand()
        : base("madgraph", "Rewrite a folder that MadGraph wrote, so that it runs ColorGen's colour sums.")
    {
        Add(_folder);
        Add(_dryRun);
        Add(_undo);
    }

    public override string[] Examples => ["madgraph ttggg", "madgraph ttggg --dry-run", "madgraph ttggg --undo"];

    protected override async Task<int> ExecuteAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var folder = new ProcessFolder(parsed.GetRequiredValue(_folder));
        if (folder.IsGridpack)
            throw new ToolException("This is an unpacked gridpack. Use the folder that it was made from, and make it again.");
        var journal = new Journal(folder);
        bool dryRun = parsed.GetValue(_dryRun);
        terminal.Output.WriteLine(parsed.GetValue(_undo)
            ? Undo(journal, dryRun)
            : await RewriteAsync(folder, journal, dryRun, terminal, cancellation));
        await terminal.Output.FlushAsync(CancellationToken.None);
        return ExitCode.Success;
    }

    private static string Undo(Journal journal, bool dryRun)
    {
        string files = Count(journal.Rewritten.Count(), "file", "files");
        string outcome = !journal.Exists ? "Nothing to undo." : dryRun ? $"Would restore {files}." : $"Restored {files}.";
        if (!dryRun)
            journal.Undo();
        return outcome;
    }

    private static async Task<string> RewriteAsync(
        ProcessFolder folder, Journal journal, bool dryRun, Terminal terminal, CancellationToken cancellation)
    {
        var changes = new Changes(folder, journal);
        IRewriter[] rewriters = Rewriters.For(changes, cancellation);
        (IRewriter By, string Path)[] subprocesses = [.. rewriters.SelectMany(by => by.Find().Select(path => (by, path)))];
        if (subprocesses.Length == 0)
            throw new ToolException("No SubProcesses/P*/matrix*.f is there. The command serves Fortran output at tree level.");
        int rewritten = 0;
        foreach ((IRewriter rewriter, string path) in subprocesses)
        {
            string name = path[(ProcessFolder.Subprocesses.Length + 1)..], outcome;
            try
            {
                using (new ProgressLine(terminal) { Stage = $"checking {name}" })
                    outcome = await Task.Run(() => rewriter.Rewrite(path), cancellation).WaitAsync(cancellation);
                rewritten++;
            }
            catch (Exception exception) when (exception is UnprovenException or NothingToGainException or RequestException)
            {
                outcome = $"left alone: {exception.Message}";
            }
            terminal.Output.WriteLine($"{name}: {outcome}");
            await terminal.Output.FlushAsync(cancellation);
        }
        foreach (IRewriter rewriter in rewriters)
            await Task.Run(rewriter.Finish, cancellation).WaitAsync(cancellation);

        string share = $"{rewritten} of {Count(subprocesses.Length, "subprocess", "subprocesses")}";
        if (journal.Holds(changes))
            return rewritten == 0 ? "Nothing was changed." : $"Already rewritten: {share}.";
        if (dryRun)
            return $"Would rewrite {share}.";

        // The last chance to be interrupted: writing takes a moment, and runs to its end.
        cancellation.ThrowIfCancellationRequested();
        journal.Apply(changes);
        return $"Rewrote {share}.";
    }

    private static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";
}
