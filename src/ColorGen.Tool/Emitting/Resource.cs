namespace ColorGen.Tool.Emitting;

/// <summary>The source files that the tool carries, to copy into what it emits.</summary>
internal static class Resource
{
    /// <summary>The names of all of them, in the same order on every system.</summary>
    public static IEnumerable<string> Names => typeof(Resource).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    /// <summary>The text of a file, with line feeds between its lines and none after the last.</summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The tool has no resource {name}."));
        return reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd('\n');
    }
}
