using System.Text;
using System.Text.RegularExpressions;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>The files of one matrix element, relative to the folder that MadGraph wrote.</summary>
/// <param name="Folder">Its P folder.</param>
/// <param name="Matrix">The file that computes one helicity.</param>
/// <param name="Template">The file that helicity recycling fills in, if there is one.</param>
internal sealed record Subprocess(string Folder, string Matrix, string? Template)
{
    public bool IsRecycled => Matrix.EndsWith("_orig.f", StringComparison.Ordinal);
}

/// <summary>A standalone or madevent folder. Paths are relative to it, with forward slashes.</summary>
internal sealed partial class ProcessFolder
{
    public const string Subprocesses = "SubProcesses";

    private readonly string _root;

    public ProcessFolder(string path)
    {
        if (!Directory.Exists(path))
            throw new ToolException($"The folder '{path}' does not exist.");
        _root = Path.GetFullPath(path);
        if (!Directory.Exists(this[Subprocesses]) || !Directory.Exists(this["Source"]))
            throw new ToolException($"'{path}' is not a folder that MadGraph wrote: it lacks Source or SubProcesses.");
    }

    /// <summary>An unpacked gridpack keeps its recycled code for good, so it cannot take new templates.</summary>
    public bool IsGridpack => File.Exists(this["Cards/grid_card.dat"]) && GridRun().IsMatch(Read("Cards/grid_card.dat"));

    public string this[string path] => Path.Combine(_root, path);

    /// <summary>Latin-1 maps bytes to characters one to one, whatever the encoding really is.</summary>
    public string Read(string path) => Encoding.Latin1.GetString(File.ReadAllBytes(this[path]));

    public void Write(string path, string text) => File.WriteAllBytes(this[path], Encoding.Latin1.GetBytes(text));

    public IEnumerable<Subprocess> FindSubprocesses()
    {
        foreach (string full in Directory.GetDirectories(this[Subprocesses], "P*").Order(StringComparer.Ordinal))
        {
            string folder = $"{Subprocesses}/{Path.GetFileName(full)}";

            // Shorter names first puts 2 before 10.
            IEnumerable<string> files = Directory.GetFiles(full).Order(StringComparer.Ordinal).OrderBy(file => file.Length);
            foreach (Match file in files.Select(file => MatrixFile().Match(Path.GetFileName(file))).Where(file => file.Success))
            {
                string template = $"{folder}/template_matrix{file.Groups["number"]}.f";
                bool isRecycled = file.Groups["recycled"].Success && File.Exists(this[template]);
                yield return new Subprocess(folder, $"{folder}/{file.Value}", isRecycled ? template : null);
            }
        }
    }

    /// <summary>What make and the recycler have made of a P folder's matrix files, and would go on using.</summary>
    public IEnumerable<string> Products(string folder)
    {
        string[] files = Directory.Exists(this[folder]) ? Directory.GetFiles(this[folder]) : [];
        IEnumerable<string> names = files.Select(file => Path.GetFileName(file)).Where(name => Product().IsMatch(name));
        return names.Append("Hel/selection").Select(name => $"{folder}/{name}").Where(path => File.Exists(this[path]));
    }

    /// <summary>The file that a path stands for, which the links of many P folders share, or null if that lies outside.</summary>
    public string? Target(string path)
    {
        string full = this[path];
        if (!File.Exists(full))
            return null;
        string target = Path.GetRelativePath(_root, File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full);
        return target.StartsWith("..", StringComparison.Ordinal) || Path.IsPathRooted(target) ? null : target.Replace('\\', '/');
    }

    [GeneratedRegex(@"^matrix(?<number>[0-9]*)(?<recycled>_orig)?\.f$")]
    private static partial Regex MatrixFile();

    [GeneratedRegex(@"^matrix[0-9]*(_optim\.[fo]|(_orig)?\.o)$")]
    private static partial Regex Product();

    [GeneratedRegex(@"^\s*\.true\.\s*=\s*GridRun", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex GridRun();
}
