using System.Reflection;
using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The line by which a run's log names ColorGen. It also shows in a built program, even a stripped one.</summary>
internal static partial class Banner
{
    /// <summary>The statement that each entry point of the library starts with.</summary>
    public const string Call = "call colorgen_banner()";

    public static string Version { get; } =
        typeof(Banner).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static string Release => $"ColorGen {Version}";

    public static Edit Source => new("colorgen_banner.f90", $"""
        ! Names ColorGen once. MadGraph's logs take in the standard error too. The standard output would not do: scripts parse it,
        ! and a matrix element may be called from inside a statement that prints there.
        subroutine colorgen_banner()
          use, intrinsic :: iso_fortran_env, only: error_unit
          implicit none
          logical, save :: printed = .false.
          if (printed) return
          printed = .true.
          write (error_unit, '(a)') 'Colour sums by {Release}'
        end subroutine

        """.ReplaceLineEndings("\n"));

    /// <summary>The version of ColorGen whose code a built program holds, or null if it holds none.</summary>
    public static string? VersionIn(string program) =>
        Line().Match(program) is { Success: true } line ? line.Groups["version"].Value
        : program.Contains($"{Names.Mark}_sum_", StringComparison.Ordinal) ? "0.1.0" : null;

    [GeneratedRegex(@"Colour sums by ColorGen (?<version>[0-9]+\.[0-9]+\.[0-9]+)")]
    private static partial Regex Line();
}
