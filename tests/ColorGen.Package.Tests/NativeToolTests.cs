namespace ColorGen.Package.Tests;

[Collection(nameof(Wheel))]
public class NativeToolTests(Wheel wheel)
{
    private static readonly string[][] s_commands =
    [
        ["emit", "--help"],
        ["basis", "g g > t t~ g", "--loop", "1", "--format", "json"],
        ["matrix", "qbq gg", "--sum", "virtual", "--format", "json"],
        ["matrix", "5g", "--format", "svg"],
        ["reduce", "gggg", "f(1,3,x) f(x,2,4)"],
        ["emit", "8g", "--language", "c", "--name", "sums"],
        ["emit", "u u~ > d d~ g", "--correlators", "--flows", "--language", "fortran", "--name", "sums"],
        ["emit", "qbq ggg", "--loop", "1", "--expansion", "--language", "csharp", "--name", "Sums"],
        ["evaluate", "f(a,b,c) f(a,b,c)", "--format", "sympy"],
        ["channels", "p p > w+ j", "--format", "json"],
        ["emit", "p p > j j", "--flavors", "2", "--language", "c", "--name", "sums"],
        ["emit", "6g", "--language", "python", "--name", "sums"],
        ["emit", "6g", "--precision", "quad", "--language", "c", "--name", "sums"],
    ];

    [Fact]
    public void The_native_executable_is_one_file_that_prints_what_the_tool_prints()
    {
        string folder = wheel.NewFolder(), native = Path.Combine(wheel.Package, "bin", "colorgen");
        string tool = Path.Combine(AppContext.BaseDirectory, "ColorGen.Tool.dll");

        Assert.Equal([native], Directory.GetFiles(Path.GetDirectoryName(native)!));
        foreach (string[] arguments in s_commands)
        {
            string expected = Command.Run(folder, "dotnet", [tool, .. arguments]).Succeeded();
            Assert.Equal(expected, Command.Run(folder, "env", ["-i", native, .. arguments]).Succeeded());
        }

        // After the plus sign comes the commit, and the wheel was built from one of its own.
        Assert.Equal(
            Command.Run(folder, "dotnet", tool, "--version").Succeeded().Split('+')[0],
            Command.Run(folder, native, "--version").Succeeded().Split('+')[0]);

        // Any launcher of .NET has the name of this library in it.
        Assert.DoesNotContain("libhostfxr", File.ReadAllText(native), StringComparison.Ordinal);
    }
}
