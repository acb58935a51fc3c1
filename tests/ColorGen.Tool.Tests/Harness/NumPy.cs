namespace ColorGen.Tool.Tests.Harness;

internal static class NumPy
{
    // A system's NumPy serves only the system's Python, which need not be the first on the path.
    private static readonly Lazy<string?> s_program = new(() => Array.Find(
        ["/usr/bin/python3", "python3"],
        program => Command.Run(Path.GetTempPath(), "env", program, "-c", "import numpy").ExitCode == 0));

    /// <summary>An interpreter that has NumPy. Without one the test is skipped.</summary>
    public static string Interpreter
    {
        get
        {
            Folder.Require("env", "gcc");
            Assert.SkipWhen(s_program.Value is null, "NumPy is not installed.");
            return s_program.Value!;
        }
    }
}
