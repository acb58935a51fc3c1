using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>A temporary copy of a folder, in which programs are built and run. No link in it leads back out.</summary>
internal sealed partial class Workshop : IDisposable
{
    private readonly DirectoryInfo _temporary = Directory.CreateTempSubdirectory("colorgen-");
    private readonly CancellationToken _cancellation;

    public Workshop(ProcessFolder original, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        try
        {
            foreach (string entry in original.Entries(".").Select(entry => entry[2..]))
                Copy(original, entry);
            Folder = new ProcessFolder(_temporary.FullName);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public ProcessFolder Folder { get; }

    /// <summary>Builds the model and the helicity routines, and has MadGraph turn its cards into flags and includes.</summary>
    public async Task BuildLibrariesAsync()
    {
        // The makefile of an NLO subprocess includes this file, which a run writes.
        File.AppendAllText(Folder["SubProcesses/analyse_opts"], "");
        if (File.Exists(Folder["Source/makefile"]))
            await RunAsync("the build of Source", "Source", "make", RunFlags());
    }

    /// <summary>Builds a probe from the sources as they are, and leaves it in its folder under a name.</summary>
    public async Task BuildAsync(Probe probe, string name)
    {
        await probe.PrepareAsync(this);
        string root = string.Join('/', probe.Folder.Split('/').Select(_ => ".."));
        Folder.Write($"{probe.Folder}/check_driver.f", probe.Driver(Folder));
        Folder.Write(
            $"{probe.Folder}/check.mk", $"CHECK_ROOT = {root}\nCHECK_OBJECTS = {probe.Objects}\n{Resource.Read("check.mk")}\n");
        if (!File.Exists(Folder[$"{probe.Folder}/check_support.f90"]))
            Folder.Write($"{probe.Folder}/check_support.f90", Resource.Read("check_support.f90") + "\n");
        foreach (string stale in (string[])["check_driver.o", "check_matrix.o"])
            File.Delete(Folder[$"{probe.Folder}/{stale}"]);

        // An edit must not stop this build, since the comparison is there to show what the edit does.
        string makefile = Writing.Makefiles.FileNames
            .First(file => file == "makefile" || File.Exists(Folder[$"{probe.Folder}/{file}"]));
        string[] arguments = ["-f", makefile, "-f", "check.mk", "COLORGEN_EDITED=", .. RunFlags(), "check_program"];
        await RunAsync($"the build of {probe.Path}", probe.Folder, "make", arguments);
        File.Move(Folder[$"{probe.Folder}/check_program"], Folder[$"{probe.Folder}/{name}"]);
    }

    /// <summary>Runs a program to its end, and gives what it printed.</summary>
    /// <param name="subject">What to call it if it fails.</param>
    /// <param name="folder">Where it runs.</param>
    /// <param name="program">Its name on the PATH, or its full path.</param>
    /// <param name="arguments">They go through no shell.</param>
    public async Task<string> RunAsync(string subject, string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder[folder],
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using Process process = Process.Start(start)!;
            process.StandardInput.Close();
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            using (_cancellation.Register(() => process.Kill(entireProcessTree: true)))
                await process.WaitForExitAsync(CancellationToken.None);
            _cancellation.ThrowIfCancellationRequested();
            if (process.ExitCode == 0)
                return await output;
            throw new ToolException($"The check stopped, since {subject} failed:\n{LastLines(await output + await errors)}");
        }
        catch (Win32Exception)
        {
            throw new ToolException($"The check needs {program}, which cannot be started. Put it on the PATH.");
        }
    }

    public static string LastLines(string text) => string.Join('\n', text.TrimEnd().Split('\n').TakeLast(15));

    public void Dispose() => _temporary.Delete(recursive: true);

    /// <summary>A run of madevent takes its flags from the run card, where they are hidden unless the user sets them.</summary>
    private string[] RunFlags()
    {
        if (!File.Exists(Folder["bin/madevent"]) || Folder.ReadIfThere("Cards/run_card.dat") is not { } card)
            return [];
        return ["GLOBAL_FLAG=-O", .. Flag().Matches(card).Select(flag =>
            $"{flag.Groups["name"].Value.ToUpperInvariant()}={flag.Groups["value"].Value.Trim(' ', '\t', '\'', '"')}")];
    }

    private void Copy(ProcessFolder original, string path)
    {
        _cancellation.ThrowIfCancellationRequested();
        string from = original[path], to = Path.Combine(_temporary.FullName, path);
        bool isInnerLink = original.IsLink(path) && original.Target(ProcessFolder.Parent(path)) is not null;
        if (isInnerLink && original.Target(path) is { } target)
            File.CreateSymbolicLink(to, Path.GetRelativePath(original[ProcessFolder.Parent(path)], original[target]));
        else if (Directory.Exists(from))
            CopyFolder(original, path, to);
        else if (Results().IsMatch(path))
            return;
        else if (original.IsFile(path))
            File.Copy(from, to);
        else if (new FileInfo(from).LinkTarget is { } link && !Path.IsPathRooted(link))
            File.CreateSymbolicLink(to, link);
    }

    private void CopyFolder(ProcessFolder original, string path, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string entry in Results().IsMatch(path) ? [] : original.Entries(path))
            Copy(original, entry);

        // Some of MadGraph's rules compare a library's date with a folder's.
        Directory.SetLastWriteTimeUtc(to, Directory.GetLastWriteTimeUtc(original[path]));
    }

    [GeneratedRegex(@"^(?<value>[^#!\n]*)=[ \t]*(?<name>(global|aloha|matrix)_flag)\b",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Flag();

    // What runs leave, which may be large, and what no build reads.
    [GeneratedRegex("""
        ^( (?!(Source|SubProcesses|Cards|bin|lib|FixedOrderAnalysis)(/|$)|\w+\.txt$).* | lib/PDFsets
        | SubProcesses/P[^/]*/(\w+_)?G[BFV]?[0-9].* )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Results();
}
