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

/// <summary>A folder that MadGraph wrote. Paths are relative to it, with forward slashes.</summary>
internal sealed partial class ProcessFolder
{
    public const string Subprocesses = "SubProcesses";

    public ProcessFolder(string path)
    {
        if (!Directory.Exists(path))
            throw new ToolException($"The folder '{path}' does not exist.");
        Root = Resolved(Path.GetFullPath(path));
        if (!Directory.Exists(this[Subprocesses]) || !Directory.Exists(this["Source"]))
        {
            throw new ToolException(OutputKind.WhyUnserved(this)
                ?? $"'{path}' is not a folder that MadGraph wrote: it lacks Source or SubProcesses.");
        }
    }

    /// <summary>Its full path, without links.</summary>
    public string Root { get; }

    public string this[string path] => Path.Combine(Root, path);

    /// <summary>The P folder that a path lies in.</summary>
    public static string SubprocessOf(string path) => string.Join('/', path.Split('/').Take(2));

    public static string Parent(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    /// <summary>Latin-1 maps bytes to characters one to one, whatever the encoding really is.</summary>
    public string Read(string path) => Encoding.Latin1.GetString(File.ReadAllBytes(this[path]));

    /// <summary>MadGraph leaves links that lead nowhere, which <see cref="File.Exists"/> takes for files.</summary>
    public bool IsFile(string path) => File.Exists(IsLink(path) ? Resolved(Path.GetFullPath(this[path])) : this[path]);

    public string? ReadIfThere(string path) => IsFile(path) ? Read(path) : null;

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(this[Parent(path)]);
        File.WriteAllBytes(this[path], Encoding.Latin1.GetBytes(text));
    }

    public bool IsLink(string path) => new FileInfo(this[path]).LinkTarget is not null;

    /// <summary>What a folder holds, in order. A folder that is not there holds nothing.</summary>
    public IEnumerable<string> Entries(string folder) => !Directory.Exists(this[folder]) ? [] : Directory
        .GetFileSystemEntries(this[folder]).Select(entry => $"{folder}/{Path.GetFileName(entry)}").Order(StringComparer.Ordinal);

    /// <summary>The files and links in a folder and below it. No link is followed.</summary>
    public IEnumerable<string> Files(string folder, int depth = int.MaxValue) => Entries(folder).SelectMany(entry =>
        IsLink(entry) || !Directory.Exists(this[entry]) ? [entry] : depth > 0 ? Files(entry, depth - 1) : []);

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

    /// <summary>
    /// The file or folder that a path stands for once all links are followed, or null if that lies outside or is not there.
    /// </summary>
    public string? Target(string path)
    {
        string full = Resolved(Path.GetFullPath(this[path]));
        string target = Path.GetRelativePath(Root, full).Replace('\\', '/');
        return !Path.Exists(full) || target.Split('/')[0] == ".." || Path.IsPathRooted(target) ? null : target;
    }

    private static string Resolved(string full, int linksLeft = 40)
    {
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        parent = Resolved(parent, linksLeft);
        string path = Path.Join(parent, Path.GetFileName(full));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is { } link
            ? Resolved(Path.GetFullPath(link, parent), linksLeft - 1)
            : path;
    }

    [GeneratedRegex(@"^matrix(?<number>[0-9]*)(?<recycled>_orig)?\.f$")]
    private static partial Regex MatrixFile();
}
