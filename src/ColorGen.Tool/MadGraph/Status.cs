using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Says whose code the sources and the built programs of a folder hold. It reads them, and trusts no date.</summary>
internal static partial class Status
{
    public static void Describe(ProcessFolder folder, Report report)
    {
        var survey = new Survey(folder);
        report.Open("sources", "programs", "notes");
        report.Set("rewrittenBy", survey.Record.Exists ? survey.Record.Writer : null);
        string[] files = [.. folder.Files(ProcessFolder.Subprocesses, depth: 1).Where(path => !folder.IsLink(path))];
        IEnumerable<string> elements = Rewriters.For(new Changes(folder, survey), default).SelectMany(by => by.Find());
        string[] sources = [.. elements.Concat(survey.Places.Values).Concat(survey.Rewritten.Keys).Concat(survey.Edited)
            .Concat(files.Where(Products.IsRecycled)).Distinct().Order(StringComparer.Ordinal)];

        HashSet<string> rewrittenFolders = [];
        foreach (string path in sources)
        {
            string state = folder.ReadIfThere(path) is not { } text ? "missing"
                : survey.Edited.Contains(path) ? "edited"
                : survey.Rewritten.ContainsKey(path) || Survey.UsesLibrary(text) ? "rewritten" : "original";
            report.Add("sources", new JsonObject { ["path"] = path, ["state"] = state }, $"{Report.Short(path)}: {state}");
            if (state is "rewritten" or "edited" && path.EndsWith(".f", StringComparison.Ordinal))
                rewrittenFolders.Add(ProcessFolder.SubprocessOf(path));
        }

        int programs = 0, withSums = 0;
        foreach (string path in files.Where(path => IsProgram(folder, path)))
        {
            string? version = Banner.VersionIn(folder.Read(path));
            bool isShared = ProcessFolder.Parent(path) == ProcessFolder.Subprocesses;
            bool matches = (isShared ? rewrittenFolders.Count > 0 : rewrittenFolders.Contains(ProcessFolder.Parent(path)))
                ? version == survey.Record.Writer
                : version is null;
            string holds = version is null ? "MadGraph's own colour sums" : $"the colour sums of ColorGen {version}";
            report.Add(
                "programs",
                new JsonObject { ["path"] = path, ["colorgen"] = version, ["matchesSources"] = matches },
                $"{Report.Short(path)}: built with {holds}{(matches ? "" : ", unlike the sources")}");
            programs++;
            withSums += version is null ? 0 : 1;
        }

        if (OutputKind.IsGridpack(folder))
            report.Note("This is an unpacked gridpack: it runs the built programs, whatever the sources hold.");
        if (!survey.Record.Exists && OutputKind.WhyUnserved(folder) is { } reason)
            report.Note(reason);
        foreach (string problem in survey.Problems)
            report.Note(problem);
        bool isWhole = survey.Problems.Count == 0 && survey.Places.Values.All(survey.Rewritten.ContainsKey);
        string summary = !survey.Record.Exists && rewrittenFolders.Count == 0 ? "The sources are MadGraph's own."
            : !survey.Record.Exists ? $"The sources call ColorGen, but {Record.Home} is gone."
            : $"ColorGen {survey.Record.Writer} rewrote the sources{(isWhole ? "" : ", but they are not all as it left them")}.";
        report.Close(programs == 0
            ? $"{summary} No program is built."
            : $"{summary} ColorGen's sums are in {withSums} of {Report.Count(programs, "built program", "built programs")}.");
    }

    private static bool IsProgram(ProcessFolder folder, string path)
    {
        if (Helper().IsMatch(path))
            return false;
        using FileStream file = File.OpenRead(folder[path]);
        Span<byte> start = stackalloc byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // These are the marks of ELF and of Mach-O.
        return start is [0x7F, (byte)'E', (byte)'L', (byte)'F'] or [0xCF, 0xFA, 0xED, 0xFE];
    }

    // Objects, and the programs that compute no cross section.
    [GeneratedRegex(@"(\.o|/gensym|/reweight_xsec_events|/lib(dhelas|model)\.\w+|/core(\.[0-9]+)?)$")]
    private static partial Regex Helper();
}
