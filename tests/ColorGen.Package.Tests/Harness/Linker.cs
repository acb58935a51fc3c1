namespace ColorGen.Package.Tests.Harness;

internal static class Linker
{
    private static readonly string[] s_names = ["clang", "gcc", "link.exe"];

    /// <summary>Skips a test of Native AOT unless it can link.</summary>
    public static void Require()
    {
        string[] path = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(
            path.Any(folder => s_names.Any(linker => File.Exists(Path.Combine(folder, linker)))),
            "Native AOT needs a native linker, and there is none on the PATH.");
    }
}
