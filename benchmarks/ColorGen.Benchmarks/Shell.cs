using System.ComponentModel;
using System.Diagnostics;

namespace ColorGen.Benchmarks;

internal static class Shell
{
    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output.Trim()
                : throw new BenchmarkException($"'{program} {string.Join(' ', arguments)}' failed.\n{output}");
        }
        catch (Win32Exception failure)
        {
            throw new BenchmarkException($"'{program}' did not start: {failure.Message}");
        }
    }
}
