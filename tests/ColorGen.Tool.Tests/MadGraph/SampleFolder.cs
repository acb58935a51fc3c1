using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>A folder laid out as MadGraph's are, whose P folders share one makefile through links.</summary>
internal sealed partial class SampleFolder : IDisposable
{
    private readonly Folder _folder = new();

    /// <summary>A copy of another folder, made as <c>cp -a</c> or as <c>cp -rL</c> would.</summary>
    public SampleFolder(string other, bool followsLinks = false)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "MadGraph's folders have symbolic links.");
        Copy(other, Root, followsLinks);
    }

    public SampleFolder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "MadGraph's folders have symbolic links.");
        Write("Source/make_opts", "FC = gfortran\nFFLAGS = -w -fcheck=bounds\n");
        Write("SubProcesses/makefile", """
            include ../../Source/make_opts
            LINKLIBS = -lm
            LIBS =
            all: $(patsubst %.f,%.exe,$(wildcard matrix*.f))
            %.exe: %.f $(LIBS) ; $(FC) $(FFLAGS) -o $@ $< $(LINKLIBS)

            """);
    }

    public static string[] TopPair =>
        ["T(1,2,5,3,4)", "T(1,5,2,3,4)", "T(2,1,5,3,4)", "T(2,5,1,3,4)", "T(5,1,2,3,4)", "T(5,2,1,3,4)"];

    public string this[string path] => _folder[path];

    public string Root => _folder.Root;

    /// <summary>Adds a subprocess, and returns the path of its matrix file.</summary>
    public string Add(string name, SampleMatrix matrix, int number = 1)
    {
        string folder = $"SubProcesses/{name}", path = matrix.Layout switch
        {
            Layout.MadEvent => $"{folder}/matrix{number}.f",
            Layout.Recycled => $"{folder}/matrix{number}_orig.f",
            _ => $"{folder}/matrix.f",
        };
        Write(path, matrix.Text());
        if (matrix.Layout == Layout.Recycled)
            Write($"{folder}/template_matrix{number}.f", matrix.Template());
        if (!File.Exists(this[$"{folder}/makefile"]))
            File.CreateSymbolicLink(this[$"{folder}/makefile"], "../makefile");
        return path;
    }

    /// <summary>Adds what --check needs of a model, for two massless legs that make two heavy ones.</summary>
    public void AddModel(string folder)
    {
        Write("Source/make_opts", Read("Source/make_opts") + "COLORGEN_FLAGS = -O0\n");
        Write("Source/makefile", "include make_opts\nmodel.o: model.f\n");
        Write(
            "Source/model.f",
            "      SUBROUTINE SETPARA(CARD)\n      REAL*8 MT\n      COMMON /MASSES/ MT\n      MT = 173\n      END\n");
        Write($"{folder}/coupl.inc", "      REAL*8 MT\n      COMMON /MASSES/ MT\n");
        Write($"{folder}/nexternal.inc", "      INTEGER NEXTERNAL, NINCOMING\n      PARAMETER (NEXTERNAL=4, NINCOMING=2)\n");
        Write($"{folder}/pmass.inc", "      PMASS(1:2) = ZERO\n      PMASS(3:4) = MT\n");
    }

    public static void Copy(string from, string to, bool followsLinks = false)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in new DirectoryInfo(from).GetFileSystemInfos())
        {
            string copy = Path.Combine(to, entry.Name);
            if (entry.LinkTarget is { } target && !followsLinks)
                File.CreateSymbolicLink(copy, target);
            else if (entry is DirectoryInfo)
                Copy(entry.FullName, copy, followsLinks);
            else
                File.Copy(entry.FullName, copy);
        }
    }

    /// <summary>The paths of all files, without links.</summary>
    public string[] Files() => [.. new DirectoryInfo(Root).GetFiles("*", SearchOption.AllDirectories)
        .Where(file => file.LinkTarget is null).Select(file => Path.GetRelativePath(Root, file.FullName))
        .Order(StringComparer.Ordinal)];

    public string Read(string path) => File.ReadAllText(this[path], Encoding.Latin1);

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text, Encoding.Latin1);
    }

    /// <summary>Replaces the first occurrence of a text, which must be there.</summary>
    public void Edit(string path, string old, string replacement)
    {
        string[] parts = Read(path).Split(old, 2);
        Assert.Equal(2, parts.Length);
        Write(path, parts[0] + replacement + parts[1]);
    }

    public Command Rewrite(params string[] options) => Colorgen.Run(["madgraph", Root, .. options]);

    public JsonElement Json(params string[] options) =>
        JsonSerializer.Deserialize<JsonElement>(Rewrite([.. options, "--format", "json"]).Succeeded());

    /// <summary>
    /// Takes only the first steps of a rewrite or of an undo, as a killed command would. Says whether more were due.
    /// </summary>
    public bool Kill(bool undoes, int steps)
    {
        var folder = new ProcessFolder(Root);
        var survey = new Survey(folder);
        var journal = new Journal(folder, survey);
        var changes = new Changes(folder, survey);
        if (!undoes)
        {
            journal.RequireRewritable();
            var terminal = new Terminal(TextWriter.Null, TextWriter.Null, ShowsProgress: false);
            var report = new Report(terminal.Output, isJson: false);
            report.Open("subprocesses");
            Task.Run(() => Proofs.RunAsync(changes, report, terminal, CancellationToken.None)).GetAwaiter().GetResult();
        }
        foreach (Step step in undoes ? journal.Undo() : journal.Rewrite(changes))
        {
            if (steps-- == 0)
            {
                if (Directory.Exists(this["Source/COLORGEN"]))
                    Write("Source/COLORGEN/next", "half a fi");
                Write("Source/COLORGEN.lock", "");
                return true;
            }
            step.Run();
        }
        return false;
    }

    /// <summary>Every entry with its permissions, and its bytes or the target of its link.</summary>
    public string[] Snapshot() => [.. new DirectoryInfo(Root).GetFileSystemInfos("*", SearchOption.AllDirectories)
        .Select(entry => $"{Path.GetRelativePath(Root, entry.FullName)} {entry.UnixFileMode} " + (entry.LinkTarget
            ?? (entry is FileInfo ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(entry.FullName))) : "folder")))
        .Order(StringComparer.Ordinal)];

    /// <summary>Recycles what is not yet recycled, runs make in each P folder, and gives the numbers printed.</summary>
    public double[] Run(string flags = "-O0")
    {
        Folder.Require("make", "gfortran");
        var printed = new StringBuilder();
        foreach (string folder in Directory.GetDirectories(this["SubProcesses"]).Order())
        {
            foreach (string matrix in Directory.GetFiles(folder, "matrix*_orig.f"))
            {
                string template = matrix.Replace("/matrix", "/template_matrix").Replace("_orig", "");
                if (matrix.Replace("_orig", "_optim") is var recycled && !File.Exists(recycled))
                    Write(recycled, SampleMatrix.Recycle(Read(template), Read(matrix)));
            }
            Command.Run(folder, "make", $"COLORGEN_FLAGS={flags}").Succeeded();
            foreach (string program in Directory.GetFiles(folder, "*.exe").Order())
                printed.AppendLine(Command.Run(folder, program).Succeeded());
        }
        MatchCollection numbers = Number().Matches(printed.ToString());
        return [.. numbers.Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
    }

    public void Dispose() => _folder.Dispose();

    [GeneratedRegex(@"[^\s(),]+")]
    private static partial Regex Number();
}
