namespace ColorGen.Tool.Tests.Harness;

/// <summary>A temporary folder to run other programs in.</summary>
internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("colorgen-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(path => Path.GetFileName(path)).Order()];

    /// <summary>Skips the test unless the programs are installed.</summary>
    public static void Require(params string[] programs)
    {
        string[] path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        foreach (string program in programs)
            Assert.SkipUnless(path.Any(folder => File.Exists(Path.Combine(folder, program))), $"{program} is not installed.");
    }

    public void Write(string name, string text) => File.WriteAllText(this[name], text);

    public Command Run(string program, params string[] arguments) => Command.Run(Root, program, arguments);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
