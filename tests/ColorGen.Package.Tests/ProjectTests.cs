namespace ColorGen.Package.Tests;

/// <summary>
/// Builds Consumer/Strict against the package: an application and a library that shows it its internals, both with sums and
/// with every warning an error.
/// </summary>
[Collection(nameof(Feed))]
public class ProjectTests(Feed feed)
{
    // The colour factors of SU(3) that Program.cs asks for; it says where each comes from.
    private const string Expected = "288 16 -12 8 373248 373248 8 719";

    private static readonly string s_executable = OperatingSystem.IsWindows() ? "App.exe" : "App";

    [Fact]
    public void Debug_and_Release_build_cleanly_under_opposite_settings_and_from_the_same_generated_code()
    {
        string[] debug = BuildAndRun("-c", "Debug", "-p:Nullable=disable", "-p:ImplicitUsings=disable");
        string[] release = BuildAndRun(
            "-c", "Release", "-p:Nullable=enable", "-p:ImplicitUsings=enable", "-p:UseSharedCompilation=false");

        // The second compiler is a process of its own, in which strings have other hash codes.
        Assert.Equal(5, debug.Length);
        Assert.Equal(debug, release);
    }

    [Fact]
    public void A_trimmed_application_runs() => PublishAndRun("-p:PublishTrimmed=true", "--self-contained");

    [Fact]
    public void A_Native_AOT_application_runs()
    {
        Linker.Require();

        PublishAndRun("-p:PublishAot=true");
    }

    [Fact]
    public void A_file_based_application_runs()
    {
        string folder = feed.Copy("FileBased");

        Assert.Equal("288", Command.Run(folder, "dotnet", "run", "app.cs", "--artifacts-path", "artifacts").Succeeded());
    }

    [Fact]
    public void A_bad_process_fails_the_build_at_its_line_and_column()
    {
        string folder = feed.Copy("Strict");
        File.WriteAllText(Path.Combine(folder, "Library", "Bad.cs"), """[ColorGen.ColorSum("g g > j j")] partial class Bad;""");

        Command build = Command.Run(folder, "dotnet", "build", "Library");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("Bad.cs(1,27): error CG0001: 'j' is ambiguous", build.Output);
    }

    [Fact]
    public void A_program_runs_although_its_library_keeps_ColorGen_private_and_packing_that_library_warns()
    {
        string folder = feed.Copy("Private");
        Command.Run(folder, "dotnet", "publish", "App", "-warnaserror", "-c", "Release", "-o", "out").Succeeded();

        Assert.Equal("288", Command.Run(folder, "dotnet", Path.Combine("out", "App.dll")).Succeeded());
        Assert.Equal("288", Command.Run(folder, "dotnet", "run", "--project", "App", "-c", "Release", "--no-build").Succeeded());
        Assert.Contains("warning CG0019", Command.Run(folder, "dotnet", "pack", "Library", "--no-build").Succeeded());
    }

    /// <returns>The text of each generated file.</returns>
    private string[] BuildAndRun(params string[] settings)
    {
        string folder = feed.Copy("Strict");
        Command.Run(folder, "dotnet", ["build", "App", "-warnaserror", "-o", "out", .. settings]).Succeeded();

        Assert.Equal(Expected, Command.Run(folder, "dotnet", Path.Combine("out", "App.dll")).Succeeded());
        return
        [
            .. Directory.GetFiles(folder, "*.g.cs", SearchOption.AllDirectories)
                .Where(file => file.Contains("ColorSumGenerator")).Order(StringComparer.Ordinal).Select(File.ReadAllText),
        ];
    }

    private void PublishAndRun(params string[] settings)
    {
        string folder = feed.Copy("Strict");
        Command.Run(folder, "dotnet", ["publish", "App", "-warnaserror", "--use-current-runtime", "-o", "out", .. settings])
            .Succeeded();

        Assert.Equal(Expected, Command.Run(folder, Path.Combine(folder, "out", s_executable)).Succeeded());
    }
}
