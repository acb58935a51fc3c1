using System.Text;

namespace ColorGen.Tool.Shell;

/// <summary>Reads a text file: UTF-8, or what its byte order mark says.</summary>
internal static class InputFile
{
    // This is far more than the longest list of structures needs. It stops a wrongly named file from filling the memory.
    private const int MostCharacters = 100_000_000;

    /// <param name="path">The file, or <c>-</c> for standard input.</param>
    /// <exception cref="ToolException">It cannot be read.</exception>
    public static IEnumerable<string> Lines(string path)
    {
        using var reader = new StringReader(Read(path));
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    /// <summary>Whether another path names a file that has been read, perhaps through a link.</summary>
    public static bool IsAt(string path, string other) =>
        File.Exists(path) && File.Exists(other) && Target(path) == Target(other);

    private static string Read(string path)
    {
        if (Directory.Exists(path))
            throw new ToolException($"Cannot read '{path}': it is a folder.");
        try
        {
            using var reader = new StreamReader(path == "-" ? Console.OpenStandardInput() : Open(path));
            var text = new StringBuilder();
            var buffer = new char[1 << 16];
            for (int count; (count = reader.Read(buffer)) > 0;)
            {
                if (text.Append(buffer, 0, count).Length > MostCharacters)
                    throw new ToolException($"Cannot read '{path}': it has more than 100 million characters.");
            }
            return text.ToString();
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new ToolException($"Cannot read '{path}': there is no such file.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"Cannot read '{path}': {fault.Message}");
        }
    }

    private static string Target(string path) =>
        new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);

    /// <summary>An editor or a spreadsheet may still have the file open.</summary>
    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
}
