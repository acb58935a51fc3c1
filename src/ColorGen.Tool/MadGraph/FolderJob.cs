using System.Text.Json.Nodes;
using ColorGen.Tool.Commands;
using ColorGen.Tool.MadGraph.Checking;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph;

/// <summary>What the command does to a folder, from the lock to the last line of its report.</summary>
internal sealed class FolderJob(ProcessFolder folder, Report report, Terminal terminal, CancellationToken cancellation)
{
    public bool IsDryRun { get; init; }

    public bool IsStrict { get; init; }

    public void Describe() => Status.Describe(folder, report);

    public async Task RewriteAsync()
    {
        using FolderLock? folderLock = Enter();
        report.Open("subprocesses", "files", "notes");
        var survey = new Survey(folder);
        var journal = new Journal(folder, survey);
        journal.RequireRewritable();
        Proofs proofs = await ProveAsync(new Changes(folder, survey));
        bool holds = journal.Holds(proofs.Changes);

        // The last chance to be interrupted: writing takes a moment, and runs to its end.
        cancellation.ThrowIfCancellationRequested();
        folderLock?.RequireNoRun();
        IEnumerable<Step> steps = journal.Rewrite(proofs.Changes);
        try
        {
            Take(steps);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ToolException)
        {
            // A full disk, say, must not leave half a rewrite.
            if (!IsDryRun && new Survey(folder) is { Problems.Count: 0 } rest)
                Take(new Journal(folder, rest).Undo());
            throw;
        }
        if (!holds)
            NoteArchives();
        report.Close(
            holds ? proofs.Rewritten == 0 ? "Nothing was changed." : $"Already rewritten: {proofs.Share}."
            : $"{(IsDryRun ? "Would rewrite" : "Rewrote")} {proofs.Share}.");
    }

    public void Undo()
    {
        using FolderLock? folderLock = Enter();
        report.Open("files", "notes");
        var survey = new Survey(folder);
        var journal = new Journal(folder, survey);
        Take(journal.Undo());
        if (survey.Record.Exists && journal.IsShared)
            report.Note($"{Record.Home} stays, since Source is a link. Delete it once no folder that shares it is rewritten.");
        string files = Report.Count(survey.Rewritten.Count, "file", "files");
        report.Close(!survey.Record.Exists ? "Nothing to undo." : IsDryRun ? $"Would restore {files}." : $"Restored {files}.");
    }

    /// <summary>Checks a rewritten folder as it is, and any other as a rewrite would leave it. All happens in a copy.</summary>
    public async Task<bool> CheckAsync()
    {
        report.Open("subprocesses", "checks", "notes");
        using var workshop = new Workshop(folder, cancellation);
        var survey = new Survey(workshop.Folder);
        var changes = new Changes(workshop.Folder, survey);
        if (!survey.Record.Exists || IsStrict)
            await ProveAsync(changes);
        foreach (Step step in survey.Record.Exists ? [] : new Journal(workshop.Folder, survey).Rewrite(changes))
            step.Run();
        return await new FolderCheck(workshop, report, terminal).RunAsync();
    }

    private FolderLock? Enter()
    {
        if (OutputKind.IsGridpack(folder))
        {
            throw new ToolException("This is an unpacked gridpack, which runs its built programs whatever the sources hold. "
                + "Use the folder that it was made from, and make it again.");
        }
        report.Set("dryRun", IsDryRun);
        return IsDryRun ? null : new FolderLock(folder);
    }

    private async Task<Proofs> ProveAsync(Changes changes)
    {
        Proofs proofs = await Proofs.RunAsync(changes, report, terminal, cancellation);
        if (IsStrict && proofs.Unproven > 0)
        {
            report.Close("Nothing was changed.");
            throw new ToolException($"--strict is set, and the proof failed for {proofs.Unproven} of {proofs.Count}.");
        }
        return proofs;
    }

    /// <summary>A dry run names every file. A real one names those that the user may miss.</summary>
    private void Take(IEnumerable<Step> steps)
    {
        int recycled = 0;
        foreach (Step step in steps)
        {
            if (!IsDryRun)
                step.Run();
            if (step.Action == FileAction.None)
                continue;
            string action = Choice<FileAction>.Spelling(step.Action);
            string? line = step.Action == FileAction.SetAside
                ? $"{(IsDryRun ? "Would move" : "Moved")} {step.Path} to {Journal.Aside}, in case you need it."
                : IsDryRun ? $"Would {action} {step.Path}" : null;
            recycled += step.Action == FileAction.Remove && Products.IsRecycled(step.Path) ? 1 : 0;
            report.Add("files", new JsonObject { ["path"] = step.Path, ["action"] = action }, line);
        }
        if (recycled > 0)
        {
            terminal.Error.WriteLine("colorgen: note: the next run makes matrix*_optim.f anew, without any edit of yours. "
                + "--undo brings back the old ones.");
        }
    }

    private void NoteArchives()
    {
        foreach (string name in ((string[])["madevent", "amcatnlo"]).Where(name => File.Exists(folder[$"{name}.tar.gz"])))
            report.Note($"{name}.tar.gz keeps the code that it was packed with, until you run bin/internal/make_{name}_tar.");
    }
}
