using System.Diagnostics;

namespace ColorGen.Benchmarks.Builds;

/// <summary>A user's project in a temporary folder. It has a compiler server to itself, so that the memory is its own.</summary>
internal sealed class ScratchProject : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("colorgen-");
    private readonly string[] _server;
    private readonly Process _compiler;

    public ScratchProject()
    {
        File.WriteAllText(ProjectFile, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <UseSharedCompilation>true</UseSharedCompilation>
                <SharedCompilationId>{Pipe}</SharedCompilationId>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{AppContext.BaseDirectory}ColorGen.Runtime.dll" />
                <Analyzer Include="{AppContext.BaseDirectory}Generator/*.dll" />
              </ItemGroup>
            </Project>
            """);
        string roslyn = Shell.Run("dotnet", "msbuild", ProjectFile, "-getProperty:RoslynTargetsPath");
        Shell.Run("dotnet", "restore", ProjectFile);
        _server = [Path.Combine(roslyn, "bincore", "VBCSCompiler.dll"), $"-pipename:{Pipe}"];
        _compiler = Process.Start("dotnet", _server);
    }

    public long PeakCompilerBytes
    {
        get
        {
            _compiler.Refresh();
            return _compiler.PeakWorkingSet64;
        }
    }

    // On Unix the pipe is a file beside the folder, so their names must differ.
    private string Pipe => $"{_folder.Name}-compiler";

    private string ProjectFile => Path.Combine(_folder.FullName, "Sums.csproj");

    /// <summary>Builds a class for each attribute, and returns the seconds that it took.</summary>
    public double Build(string[] attributes)
    {
        // Naming a generated member makes the build fail if the generator did not run.
        IEnumerable<string> classes = attributes.Select((arguments, i) => arguments.Contains("p p", StringComparison.Ordinal)
            ? $"[ColorSums({arguments})] public static partial class Sum{i} {{ public static int Size => Channels.Length; }}"
            : $"[ColorSum({arguments})] public static partial class Sum{i} {{ public const int Size = TreeSize; }}");
        File.WriteAllLines(Path.Combine(_folder.FullName, "Sums.cs"), ["using ColorGen;", .. classes]);

        var clock = Stopwatch.StartNew();
        Shell.Run("dotnet", "build", ProjectFile, "--no-restore", "-nodeReuse:false");
        return _compiler.HasExited
            ? throw new BenchmarkException("The compiler server stopped, so the builds are not warm.")
            : clock.Elapsed.TotalSeconds;
    }

    public void Dispose()
    {
        Shell.Run("dotnet", [.. _server, "-shutdown"]);
        _compiler.Dispose();
        _folder.Delete(recursive: true);
    }
}
