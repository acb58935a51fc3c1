using System.Text.Json.Nodes;
using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph;

/// <summary>The outcome of running each rewriter over a folder.</summary>
/// <param name="Changes">What they would do to it.</param>
/// <param name="Rewritten">The number of matrix elements that they took in.</param>
/// <param name="Unproven">The number left alone because a proof failed.</param>
/// <param name="Count">The number of all matrix elements.</param>
internal sealed record Proofs(Changes Changes, int Rewritten, int Unproven, int Count)
{
    /// <summary>An NLO subprocess has many matrix elements, and any other has one.</summary>
    public string Share => $"{Rewritten} of " + (Changes.Folder.Files(ProcessFolder.Subprocesses, depth: 1).Any(IsBorn)
        ? Report.Count(Count, "matrix element", "matrix elements")
        : Report.Count(Count, "subprocess", "subprocesses"));

    /// <summary>Reports a verdict for each matrix element as soon as it has one.</summary>
    public static async Task<Proofs> RunAsync(Changes changes, Report report, Terminal terminal, CancellationToken cancellation)
    {
        if (OutputKind.WhyUnserved(changes.Folder) is { } reason)
            throw new ToolException(reason);
        IRewriter[] rewriters = Rewriters.For(changes, cancellation);
        (IRewriter By, string Path)[] elements = [.. rewriters.SelectMany(by => by.Find().Select(path => (by, path)))];
        if (elements.Length == 0)
        {
            throw new ToolException("No SubProcesses/P* holds a matrix element. The command serves Fortran output, "
                + "at tree level and at NLO.");
        }
        int rewritten = 0, unproven = 0;
        foreach ((IRewriter rewriter, string path) in elements)
        {
            string outcome = "rewritten", detail;
            try
            {
                using (new ProgressLine(terminal) { Stage = $"checking {Report.Short(path)}" })
                    detail = await Task.Run(() => rewriter.Rewrite(path), cancellation).WaitAsync(cancellation);
                rewritten++;
            }
            catch (NothingToGainException exception)
            {
                (outcome, detail) = ("nothing-to-gain", exception.Message);
            }
            catch (Exception exception) when (exception is UnprovenException or RequestException)
            {
                (outcome, detail) = ("unproven", exception.Message);
                unproven++;
            }
            var verdict = new JsonObject { ["path"] = path, ["outcome"] = outcome, ["detail"] = detail };
            string line = $"{Report.Short(path)}: {(outcome == "rewritten" ? "" : "left alone: ")}{detail}";
            report.Add("subprocesses", verdict, line);
        }
        foreach (IRewriter rewriter in rewriters)
            await Task.Run(rewriter.Finish, cancellation).WaitAsync(cancellation);
        return new(changes, rewritten, unproven, elements.Length);
    }

    private static bool IsBorn(string path) => Path.GetFileName(path) == "born.f";
}
