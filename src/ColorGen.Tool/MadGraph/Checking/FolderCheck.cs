using System.Text.Json.Nodes;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>
/// Compares the two versions of a rewritten folder's code. It builds each probe from the sources as they are, puts the originals
/// in their place, and builds each probe again. So both versions share the model, the cards and the flags.
/// </summary>
internal sealed class FolderCheck(Workshop workshop, Report report, Terminal terminal)
{
    private readonly ProcessFolder _folder = workshop.Folder;

    /// <summary>Reports on each rewritten matrix element, and says whether all agree with their originals.</summary>
    public async Task<bool> RunAsync()
    {
        var survey = new Survey(_folder);
        Dictionary<string, string> sources = survey.Edited.Where(survey.Record.Kept.Contains)
            .Select(path => KeyValuePair.Create(path, path))
            .Concat(survey.Rewritten).Where(file => file.Key.EndsWith(".f", StringComparison.Ordinal)).ToDictionary();
        foreach (string problem in survey.Problems)
            report.Note(problem);
        Probe[] probes = [.. Probe.For(_folder, sources.Keys.Order(StringComparer.Ordinal))];
        if (probes.Length == 0)
        {
            report.Close("Nothing is rewritten, so there is nothing to compare.");
            return survey.Problems.Count == 0;
        }

        using (new ProgressLine(terminal) { Stage = "building MadGraph's libraries" })
            await workshop.BuildLibrariesAsync();
        await BuildAsync(probes, sources.Keys, "rewritten");
        foreach ((string path, string listed) in sources)
            File.Copy(_folder[Record.OriginalOf(listed)], _folder[path], overwrite: true);
        await BuildAsync(probes, sources.Keys, "original");

        int failures = 0;
        foreach ((int index, Probe probe) in probes.Index())
            failures += await CompareAsync(probe, index) ? 0 : 1;
        report.Set("agrees", failures == 0);
        report.Close(failures == 0
            ? $"Both versions agree in {Report.Count(probes.Length, "comparison", "comparisons")}."
            : $"The versions differ in {failures} of {Report.Count(probes.Length, "comparison", "comparisons")}.");
        return failures == 0;
    }

    private static string Time(double seconds) =>
        seconds < 1e-3 ? $"{seconds * 1e6:0.0} us" : seconds < 1 ? $"{seconds * 1e3:0.00} ms" : $"{seconds:0.00} s";

    private async Task BuildAsync(Probe[] probes, IEnumerable<string> sources, string version)
    {
        foreach (string product in Products.Of(_folder, sources))
            File.Delete(_folder[product]);
        foreach ((int index, Probe probe) in probes.Index())
        {
            using (new ProgressLine(terminal) { Stage = $"building the {version} {Report.Short(probe.Path)}" })
                await workshop.BuildAsync(probe, $"check_{version}_{index}");
        }
    }

    private async Task<bool> CompareAsync(Probe probe, int index)
    {
        string name = Report.Short(probe.Path) + probe.Variant;
        async Task<Measurement> MeasureAsync(string version)
        {
            string subject = $"the {version} {name}", program = _folder[$"{probe.Folder}/check_{version}_{index}"];
            using (new ProgressLine(terminal) { Stage = $"running {subject}" })
                return new(subject, await workshop.RunAsync(subject, probe.Folder, program));
        }

        Measurement original = await MeasureAsync("original"), rewritten = await MeasureAsync("rewritten");
        if (!original.IsTelling)
            throw new ToolException($"The check stopped, since MadGraph's own {name} gives zeros or no numbers.");
        (double difference, bool agrees) = original.Compare(rewritten);
        double gain = original.Seconds / rewritten.Seconds;
        var result = new JsonObject
        {
            ["path"] = probe.Path,
            ["variant"] = probe.Variant.Trim(),
            ["agrees"] = agrees,
            ["difference"] = double.IsFinite(difference) ? difference : null,
            ["originalSeconds"] = original.Seconds,
            ["rewrittenSeconds"] = rewritten.Seconds,
            ["gain"] = gain,
        };
        report.Add("checks", result, $"{name}: {(agrees ? "agrees to" : "DIFFERS by")} {difference:0e+00}; "
            + $"{Time(original.Seconds)} before, {Time(rewritten.Seconds)} after, gain {gain:0.00}");
        return agrees;
    }
}
