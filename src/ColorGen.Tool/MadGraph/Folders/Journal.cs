using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// The steps that make changes to a folder, and those that take them back. The whole record appears in one rename. Only then are
/// files replaced, each by a rename, makefiles first. Undoing runs backwards, and the record goes last. So a folder builds and
/// gives the right numbers wherever the program is killed, and either command can take it from there.
/// <para>Each step must be run before the next is asked for. A dry run asks for all, and runs none.</para>
/// </summary>
internal sealed class Journal(ProcessFolder folder, Survey survey)
{
    /// <summary>Where a file goes that is in the way and may be the only copy of something.</summary>
    public const string Aside = Record.Home + ".kept";

    private const string Home = Record.Home, Draft = Record.Draft;

    /// <summary>Whether Source is a link, so that other folders may use the record too.</summary>
    public bool IsShared => folder.Target("Source") != "Source" || folder.IsLink(Home) || folder.IsLink(Draft);

    /// <summary>Whether the folder has these changes already, and no others.</summary>
    public bool Holds(Changes changes) => survey.Record.Exists == changes.Edits.Count > 0
        && changes.Edits.Select(edit => edit.Path).SequenceEqual(survey.Record.Written.Keys)
        && changes.Edits.All(edit => folder.ReadIfThere(edit.Path) == edit.Text)
        && changes.Library.All(file => folder.ReadIfThere($"{Home}/{file.Path}") == file.Text);

    /// <summary>Refuses a folder that no rewrite may touch, before any long work.</summary>
    public void RequireRewritable()
    {
        if (IsShared)
        {
            throw new ToolException(
                $"Source or {Home} is a link, and folders that share it would lose each other's originals. Make it a copy.");
        }
        Require(survey.Problems);
    }

    public IEnumerable<Step> Rewrite(Changes changes)
    {
        RequireRewritable();
        return Holds(changes) ? Tidy() : Undo().Concat(Apply(changes));
    }

    public IEnumerable<Step> Undo()
    {
        Require(survey.Problems);
        if (!survey.Record.Exists)
            return Tidy();

        // A record of version 2 is never written through a link, but one of version 1 may belong to another folder.
        bool isOurs = IsShared
            ? survey.Record.Written.Keys.All(path => survey.Rewritten.ContainsKey(path) && File.Exists(folder[path]))
            : !survey.Record.IsFirstVersion || survey.Rewritten.Count > 0 || File.Exists(folder[$"{Home}/{Record.Undoing}"]);
        if (!isOurs)
        {
            throw new ToolException($"{Home} does not describe this folder's files. Undo it from the folder that shares Source "
                + "with this one, or move it away if there is none.");
        }
        string[] products = Products.Of(folder, survey.Rewritten.Keys.Concat(survey.Places.Values));
        Step[] removals = [.. products.Select(Discard)];
        return IsShared ? [.. removals, .. RestoreSources()] : Tidy().Concat(Retire(removals, products));
    }

    private static void Require(IReadOnlyList<string> problems)
    {
        if (problems.Count > 0)
            throw new ToolException(string.Join('\n', problems));
    }

    /// <summary>Deletes what a killed command left half done.</summary>
    private IEnumerable<Step> Tidy()
    {
        if (Directory.Exists(folder[Draft]) && !IsShared)
            yield return new(FileAction.Delete, Draft, () => Directory.Delete(folder[Draft], recursive: true));
        if (File.Exists(folder[$"{Home}/{Record.Next}"]))
            yield return new(FileAction.None, Home, () => File.Delete(folder[$"{Home}/{Record.Next}"]));
    }

    private IEnumerable<Step> Apply(Changes changes)
    {
        if (changes.Edits.Count == 0)
            yield break;
        string[] sources = [.. changes.Edits.Select(edit => edit.Path)], products = Products.Of(folder, sources);
        foreach (string path in sources.Concat(products))
            yield return new(FileAction.None, path, () => Copy(path, $"{Draft}/{Record.Originals}{path}"));
        foreach (Edit file in changes.Library.Concat(Record.Lists(changes)))
            yield return new(FileAction.None, file.Path, () => Write($"{Draft}/{file.Path}", file.Text));
        yield return new(FileAction.Create, Home, () =>
        {
            changes.RequireUnchanged();
            Directory.Move(folder[Draft], folder[Home]);
        });
        foreach (string path in products)
            yield return new(FileAction.Remove, path, () => File.Delete(folder[path]));
        foreach (Edit edit in changes.Edits)
            yield return new(FileAction.Replace, edit.Path, () => Put(Record.OriginalOf(edit.Path), edit.Path, edit.Text));
    }

    private IEnumerable<Step> Retire(Step[] removals, string[] removed)
    {
        yield return new(FileAction.None, Home, () => Write($"{Home}/{Record.Undoing}", ""));
        foreach (Step step in removals.Concat(RestoreSources()))
            yield return step;

        // Products follow their sources into a renamed folder.
        ILookup<string, string> folders = survey.Places.Where(file => file.Key.EndsWith(".f", StringComparison.Ordinal))
            .ToLookup(file => ProcessFolder.SubprocessOf(file.Key), file => ProcessFolder.SubprocessOf(file.Value));
        HashSet<string> restored = [];
        foreach (string kept in Products.InOrder(survey.Record.Kept.Where(Products.Is)).Reverse())
        {
            string then = ProcessFolder.SubprocessOf(kept);
            string? path = folders[then].Select(now => now + kept[then.Length..]).FirstOrDefault();
            if (path is not null && (removed.Contains(path) || !Path.Exists(folder[path])) && restored.Add(path))
                yield return new(FileAction.Restore, path, () => Put(Record.OriginalOf(kept), path));
            else if (Products.IsRecycled(kept) && !folder.IsLink(Record.OriginalOf(kept)))
                yield return new(FileAction.SetAside, kept, () => CopyAside(Record.OriginalOf(kept), kept));
        }
        foreach (string path in survey.Homeless)
            yield return new(FileAction.SetAside, path, () => CopyAside(Record.OriginalOf(path), path));
        foreach (string path in survey.Record.Doubtful)
            yield return new(FileAction.SetAside, path, () => CopyAside(path, path));
        yield return new(FileAction.Delete, Home, () => Directory.Move(folder[Home], folder[Draft]));
        yield return new(FileAction.None, Draft, () => Directory.Delete(folder[Draft], recursive: true));
    }

    private IEnumerable<Step> RestoreSources() => survey.Rewritten.Reverse()
        .Select(file => new Step(FileAction.Restore, file.Key, () => Put(Record.OriginalOf(file.Value), file.Key)));

    /// <summary>
    /// A product of the rewritten code would not link without the library. A recycled source is deleted only if it is a copy of
    /// another file. Otherwise an edit shows where the template has text, but not where the recycler filled it in.
    /// </summary>
    private Step Discard(string product)
    {
        var delete = new Step(FileAction.Delete, product, () => File.Delete(folder[product]));
        if (!Products.IsRecycled(product) || folder.IsLink(product))
            return delete;
        (string matrix, string template) = Products.Ingredients(product);
        string text = folder.Read(product);
        string[] ingredients = [.. survey.Places.Where(file => file.Value == matrix || file.Value == template)
            .SelectMany(file => (string[])[Record.OriginalOf(file.Key), $"{Home}/{Record.Pinned}{file.Key}"]), matrix, template];
        IEnumerable<string> kept = survey.Record.Kept.Where(path => Path.GetFileName(path) == Path.GetFileName(product));
        if (ingredients.Concat(kept.Select(Record.OriginalOf)).Any(path => folder.ReadIfThere(path) == text))
            return delete;
        IEnumerable<string> templates = ingredients.Where(path => Path.GetFileName(path) == Path.GetFileName(template));
        if (!templates.Any(path => folder.ReadIfThere(path) is { } form && Products.Fills(form, text)))
            throw new ToolException($"{product} was edited, and would have to go. Move it away, and run the command again.");
        return new(FileAction.SetAside, product, () =>
        {
            CopyAside(product, product);
            delete.Run();
        });
    }

    private void CopyAside(string from, string path)
    {
        string text = folder.Read(from);
        string free = Enumerable.Range(0, int.MaxValue).Select(k => k == 0 ? $"{Aside}/{path}" : $"{Aside}/{path}.{k}")
            .First(name => !Path.Exists(folder[name]) || folder.ReadIfThere(name) == text);
        Put(from, free);
    }

    /// <summary>
    /// Puts a copy of a file in a place, with another text if one is given. All but an object gets today's date, so
    /// that make compiles and links anew.
    /// </summary>
    private void Put(string from, string to, string? text = null)
    {
        const string Next = $"{Home}/{Record.Next}";
        File.Delete(folder[Next]);
        if (text is null)
            Copy(from, Next);
        else
            Write(Next, text);
        if (!folder.IsLink(Next))
        {
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(folder[Next], File.GetUnixFileMode(folder[from]));
            bool isObject = Path.GetExtension(to) == ".o";
            File.SetLastWriteTimeUtc(folder[Next], isObject ? File.GetLastWriteTimeUtc(folder[from]) : DateTime.UtcNow);
        }
        Directory.CreateDirectory(folder[ProcessFolder.Parent(to)]);
        File.Move(folder[Next], folder[to], overwrite: true);
    }

    private void Copy(string from, string to)
    {
        Directory.CreateDirectory(folder[ProcessFolder.Parent(to)]);
        if (new FileInfo(folder[from]).LinkTarget is { } target)
        {
            File.CreateSymbolicLink(folder[to], target);
            return;
        }
        File.Copy(folder[from], folder[to]);
        Flush(to);
    }

    private void Write(string path, string text)
    {
        folder.Write(path, text);
        Flush(path);
    }

    /// <summary>A rename may reach the disk before the bytes do, and a power cut would then leave an empty file.</summary>
    private void Flush(string path)
    {
        using var file = File.OpenHandle(folder[path], access: OperatingSystem.IsWindows() ? FileAccess.Write : FileAccess.Read);
        RandomAccess.FlushToDisk(file);
    }
}
