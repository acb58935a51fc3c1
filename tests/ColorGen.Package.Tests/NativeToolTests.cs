namespace ColorGen.Package.Tests;

[Collection(nameof(Feed))]
public class NativeToolTests(Feed feed)
{
    private static readonly string[][] s_commands =
    [
        ["--version"],
        ["emit", "--help"],
        ["basis", "g g > t t~ g", "--loop", "1", "--format", "json"],
        ["matrix", "qbq gg", "--sum", "virtual", "--format", "json"],
        ["matrix", "5g", "--format", "svg"],
        ["reduce", "gggg", "f(1,3,x) f(x,2,4)"],
        ["basis", "g g > nonsense"],
        ["emit", "8g", "--language", "c", "--name", "sums"],
        ["emit", "u u~ > d d~ g", "--correlators", "--flows", "--language", "fortran", "--name", "sums"],
        ["emit", "qbq ggg", "--loop", "1", "--expansion", "--language", "csharp", "--name", "Sums"],
        ["emit", "6g", "--language", "python", "--name", "sums"],
        ["emit", "6g", "--precision", "quad", "--language", "c", "--name", "sums"],
    ];

    [Fact]
    public void The_native_executable_is_one_file_that_prints_what_the_tool_prints()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The executable is run as on Linux.");
        Linker.Require();
        string folder = feed.NewFolder(), tools = feed.NewFolder(), native = Path.Combine(folder, "colorgen");
        Command.Run(tools, "dotnet", "tool", "install", "ColorGen.Tool", "--version", feed.Version, "--tool-path", ".")
            .Succeeded();

        // The feed's own build has compiled the libraries already.
        Command.Run(
            Checkout.Root, "dotnet", "publish", "src/ColorGen.Tool", "-p:Native=true", "-o", folder,
            $"-p:Version={feed.Version}", "--artifacts-path", feed.Artifacts).Succeeded();

        Assert.Equal([native], Directory.GetFileSystemEntries(folder));
        foreach (string[] arguments in s_commands)
        {
            Command found = Command.Run(folder, "env", ["-i", native, .. arguments]);
            Assert.Equal(Command.Run(tools, Path.Combine(tools, "colorgen"), arguments), found);
        }

        // Any launcher of .NET has the name of this library in it.
        Assert.DoesNotContain("libhostfxr", File.ReadAllText(native), StringComparison.Ordinal);
    }
}
