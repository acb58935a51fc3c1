using ColorGen.Tool.MadGraph.Writing;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// Makes changes to a folder, and takes them back. The library, a copy of each file that will change, and a list of those files
/// with the digests of their new texts all appear in one rename. Only then are files replaced, each by a rename, makefiles first;
/// undoing runs backwards. So a folder builds and gives the right numbers wherever the program is killed, and either command
/// can take it from there.
/// </summary>
internal sealed class Journal
{
    public const string Home = "Source/COLORGEN";

    private const string Draft = Home + ".partial", List = "changed.txt", Originals = "originals";

    private readonly ProcessFolder _folder;

    // The digest of what was written to each path, in the order of writing.
    private OrderedDictionary<string, string> _written = [];

    public Journal(ProcessFolder folder)
    {
        _folder = folder;
        if (!Exists)
            return;
        if (!File.Exists(folder[$"{Home}/{List}"]))
            throw new ToolException($"{Home} has no {List}, so this command did not write it. Move it away.");
        foreach (string line in File.ReadAllLines(folder[$"{Home}/{List}"]))
        {
            if (line.Split(' ', 2) is not [string digest, string path] || !IsKept(path) || !_written.TryAdd(path, digest))
                throw new ToolException($"{Home}/{List} is damaged at '{line}', or the original of that file is missing.");
            if (IsRewritten(path) && Names.Digest(folder.Read(path)) != digest)
            {
                throw new ToolException(
                    $"{path} was edited after it was rewritten. Move it away, run --undo to get the original, and edit that.");
            }
        }
    }

    public bool Exists => Directory.Exists(_folder[Home]);

    /// <summary>The files that <see cref="Undo"/> puts back. One that MadGraph has since written anew stays.</summary>
    public IEnumerable<string> Rewritten => _written.Keys.Where(path => !File.Exists(_folder[path]) || IsRewritten(path));

    /// <summary>The text of a file as it was before any rewrite.</summary>
    public string Original(string path) =>
        _folder.Read(_written.ContainsKey(path) && IsRewritten(path) ? $"{Home}/{Originals}/{path}" : path);

    /// <summary>Whether the folder has these changes already, and no others.</summary>
    public bool Holds(Changes changes) => changes.Edits.Select(edit => edit.Path).SequenceEqual(_written.Keys)
        && changes.Edits.All(edit => HasText(edit.Path, edit.Text))
        && changes.Library.All(file => HasText($"{Home}/{file.Path}", file.Text));

    public void Apply(Changes changes)
    {
        Undo();
        if (changes.Edits.Count == 0)
            return;
        try
        {
            _written = new(changes.Edits.Select(edit => KeyValuePair.Create(edit.Path, Names.Digest(edit.Text))));
            string[] products = Products("");
            foreach (string path in _written.Keys.Concat(products))
                Copy(path, $"{Draft}/{Originals}/{path}");
            foreach (Edit file in changes.Library)
                _folder.Write($"{Draft}/{file.Path}", file.Text);
            File.WriteAllLines(_folder[$"{Draft}/{List}"], _written.Select(entry => $"{entry.Value} {entry.Key}"));
            Directory.Move(_folder[Draft], _folder[Home]);

            foreach (string product in products)
                File.Delete(_folder[product]);
            foreach (Edit edit in changes.Edits)
                Replace(edit.Path, edit.Text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Undo();
            throw;
        }
    }

    public void Undo()
    {
        DeleteDraft();
        if (!Exists)
            return;

        // Products of the rewritten files would not link without the library. The old ones come back before their sources,
        // so that make takes the sources for newer, and links anew.
        foreach (string product in Products(""))
            File.Delete(_folder[product]);
        string kept = $"{Home}/{Originals}/";
        foreach (string product in Products(kept))
            Copy(product, product[kept.Length..]);
        foreach (string path in Rewritten.Reverse().ToArray())
            Replace(path, _folder.Read(kept + path));
        Directory.Move(_folder[Home], _folder[Draft]);
        DeleteDraft();
        _written = [];
    }

    private bool IsKept(string path) => !path.Split('/').Contains("..") && File.Exists(_folder[$"{Home}/{Originals}/{path}"]);

    private bool IsRewritten(string path) => File.Exists(_folder[path])
        && _folder.Read(path) is var text
        && text.Contains(Names.Mark, StringComparison.OrdinalIgnoreCase)
        && !HasText($"{Home}/{Originals}/{path}", text);

    private bool HasText(string path, string text) => File.Exists(_folder[path]) && _folder.Read(path) == text;

    /// <summary>The products in the folders that change, or their copies under a prefix.</summary>
    private string[] Products(string prefix) =>
        [.. _written.Keys.Select(path => prefix + Path.GetDirectoryName(path)).Distinct().SelectMany(_folder.Products)];

    private void Copy(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_folder[to])!);
        if (new FileInfo(_folder[from]).LinkTarget is { } target)
            File.CreateSymbolicLink(_folder[to], target);
        else
            File.Copy(_folder[from], _folder[to]);
    }

    /// <summary>The file gets the permissions of its original, and is newer than anything made from it.</summary>
    private void Replace(string path, string text)
    {
        const string Next = $"{Home}/next";
        File.Delete(_folder[Next]);
        _folder.Write(Next, text);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(_folder[Next], File.GetUnixFileMode(_folder[$"{Home}/{Originals}/{path}"]));
        Directory.CreateDirectory(Path.GetDirectoryName(_folder[path])!);
        File.Move(_folder[Next], _folder[path], overwrite: true);
    }

    private void DeleteDraft()
    {
        if (Directory.Exists(_folder[Draft]))
            Directory.Delete(_folder[Draft], recursive: true);
    }
}
