using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>
/// A program that calls a matrix element through MadGraph's own entry points, and so builds with either version of it. Its
/// Fortran is fixed form, without the margin. Its own names start with CG_, so that they meet no name of the model.
/// </summary>
/// <param name="Path">The file that it checks. It is built in that file's folder.</param>
/// <param name="Objects">What it links, in make's words.</param>
/// <param name="Evaluation">Evaluates at CG_P(0,1,CG_K), and hands each result to COLORGEN_VALUE.</param>
internal sealed record Probe(string Path, string Objects, string Evaluation)
{
    /// <summary>Tells it from another probe of the same file.</summary>
    public string Variant { get; init; } = "";

    /// <summary>Standalone output trusts its helicity filter from the 20th point on.</summary>
    public int Points { get; init; } = 24;

    public string Declarations { get; init; } = "";

    /// <summary>Runs once, when the model's parameters and the points are set.</summary>
    public string SetUp { get; init; } = "";

    /// <summary>Stand-ins for what its objects refer to, but never call here.</summary>
    public string Routines { get; init; } = "";

    /// <summary>Writes what else the build needs, from the sources that the folder has at that moment.</summary>
    public Func<Workshop, Task> PrepareAsync { get; init; } = _ => Task.CompletedTask;

    public string Folder => ProcessFolder.Parent(Path);

    /// <summary>The probes that cover some rewritten sources, of a folder in which they may have either text.</summary>
    public static IEnumerable<Probe> For(ProcessFolder folder, IEnumerable<string> sources) =>
        sources.Select(MainFile).Distinct().SelectMany(path => System.IO.Path.GetFileName(path) switch
        {
            "born.f" => [FksProbe.Of(folder, path)],
            "loop_matrix.f" => MadLoopProbes.Of(folder, path),
            _ => TreeProbes.Of(folder, path),
        });

    /// <summary>The matches of a pattern among the statements of a file.</summary>
    public static Match[] Find(FixedFormFile file, Regex pattern) =>
        [.. file.Statements.Select(statement => pattern.Match(statement.Text)).Where(match => match.Success)];

    public static ToolException Unknown(string path) => new($"{path} cannot be checked: it has no entry point of a known form.");

    public string Driver(ProcessFolder folder)
    {
        // From version 3.6 on, madevent has couplings for a vector of events.
        bool isVectorized = File.Exists(folder["Source/vector.inc"]) && File.Exists(folder[$"{Folder}/genps.inc"]);
        string code = $"""
            PROGRAM CG_DRIVER
            USE COLORGEN_CHECK
            IMPLICIT NONE
            INCLUDE 'nexternal.inc'
            {(isVectorized ? "INCLUDE '../../Source/vector.inc'" : "")}
            INCLUDE 'coupl.inc'
            INTEGER CG_POINTS, CG_K, CG_I, CG_J
            REAL*8 ZERO
            PARAMETER (ZERO=0D0, CG_POINTS={Points})
            REAL*8 PMASS(NEXTERNAL), CG_P(0:3,NEXTERNAL,CG_POINTS)
            {Declarations}
            CALL SETPARA('param_card.dat')
            INCLUDE 'pmass.inc'
            CALL COLORGEN_POINTS(NEXTERNAL, NINCOMING, CG_POINTS, PMASS, CG_P)
            {SetUp}
            DO WHILE (COLORGEN_NEXT(CG_POINTS, CG_K))
            {Evaluation}
            ENDDO
            END
            {Routines}
            """;
        return string.Concat(code.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => $"      {string.Join("\n     $", line.Chunk(66).Select(part => new string(part)))}\n"));
    }

    private static string MainFile(string path)
    {
        string name = System.IO.Path.GetFileName(path);
        string main = name is "polynomial.f" or "mp_compute_loop_coefs.f" ? "loop_matrix.f"
            : name.StartsWith("template_", StringComparison.Ordinal) ? $"{name["template_".Length..^2]}_orig.f"
            : ((string[])["matrix_", "b_sf_", "born", "sborn"]).Any(start => name.StartsWith(start, StringComparison.Ordinal))
                && name != "matrix_orig.f" ? "born.f"
            : name;
        return $"{ProcessFolder.Parent(path)}/{main}";
    }
}
