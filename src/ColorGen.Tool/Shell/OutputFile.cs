namespace ColorGen.Tool.Shell;

/// <summary>A file that ends up either whole or as it was.</summary>
internal sealed class OutputFile
{
    private readonly string _path;

    /// <summary>Refuses a hopeless path before any long work.</summary>
    public OutputFile(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new ToolException("--output needs the name of a file.");
        _path = Path.GetFullPath(path);
        if (Directory.Exists(_path) || Path.EndsInDirectorySeparator(_path))
            throw new ToolException($"Cannot write '{path}': it is a directory.");
        if (!Directory.Exists(Path.GetDirectoryName(_path)))
            throw new ToolException($"Cannot write '{path}': its directory does not exist.");
        if (File.Exists(_path) && new FileInfo(_path).IsReadOnly)
            throw new ToolException($"Cannot write '{path}': it is read-only.");
    }

    public void Write(string text)
    {
        try
        {
            var file = new FileInfo(_path);
            bool isLink = file.LinkTarget is not null;
            file = isLink ? new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName) : file;

            // A pipe or a device, which has no length, is written to and never replaced. So is a file behind /dev/stdout.
            bool isStream = isLink && (!file.Exists || _path.StartsWith("/dev/", StringComparison.Ordinal));
            if (isStream || file is { Exists: true, Length: 0 })
                WriteInPlace(text);
            else
                Replace(file, text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"Cannot write '{_path}': {exception.Message}");
        }
    }

    private void WriteInPlace(string text)
    {
        using var stream = new FileStream(_path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        long start = stream.CanSeek ? stream.Seek(0, SeekOrigin.End) : 0;
        try
        {
            stream.Write(System.Text.Encoding.UTF8.GetBytes(text));
        }
        catch (IOException) when (stream.CanSeek && stream.Length > start)
        {
            stream.SetLength(start);
            throw;
        }
    }

    private static void Replace(FileInfo file, string text)
    {
        // Renaming needs only the directory's permission, so the file's own permission is checked first.
        if (file.Exists)
            file.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        string temporary = Path.Combine(file.DirectoryName!, $".colorgen-{Path.GetRandomFileName()}");
        try
        {
            using (StreamWriter writer = File.CreateText(temporary))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(temporary, file.UnixFileMode);
                writer.Write(text);
            }
            File.Move(temporary, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
