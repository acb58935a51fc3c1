using System.Text.RegularExpressions;
using ColorGen.Core.Printing;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// Lets a file that is compiled for any x86-64 use AVX2 where the processor has it. The width of a vector is a part of its type,
/// and compilers cannot clone the kernels by themselves. So the file holds a second copy of all that a sum runs, under other
/// names and with a pragma for the target, and each sum starts by asking the processor. Both copies share their tables.
/// </summary>
internal static partial class CDispatch
{
    private const string Suffix = "_avx2";

    /// <summary>The macros that users set, which hold for both copies.</summary>
    private static readonly string[] s_settings = ["CG_PORTABLE", "CG_RUN_BYTES", "CG_TILES", "CG_NO_DISPATCH"];

    /// <summary>The line with which a sum hands over to its copy.</summary>
    public static string HandOver(CFunction sum) =>
        $"CG_DISPATCH({sum.Name}{Suffix}({string.Join(", ", sum.Parameters.Select(parameter => parameter.Name))}))";

    /// <param name="writer">Where the copy goes.</param>
    /// <param name="runtime">The parts of the runtime that the code needs.</param>
    /// <param name="code">The kernels and the sums.</param>
    /// <param name="defined">The names that the code defines.</param>
    public static void Print(SourceWriter writer, string runtime, string code, IEnumerable<string> defined)
    {
        Dictionary<string, string> renamed = RuntimeName().Matches(runtime).Select(name => name.Value).Except(s_settings)
            .ToDictionary(name => name, name => name.Insert(2, name[0] == 'c' ? Suffix : Suffix.ToUpperInvariant()));
        foreach (string name in defined)
            renamed[name] = name + Suffix;
        string copy = Name().Replace(
            Comment().Replace($"{runtime}\n{code}", ""), name => renamed.GetValueOrDefault(name.Value, name.Value));

        writer.Gap();
        writer.Lines($"""
            // The kernels, the runtime and the sums once more, for processors with AVX2. Nothing in it is new to a reader.
            #ifdef CG_DISPATCHES
            #ifdef __clang__
            #pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
            #else
            #pragma GCC push_options
            #pragma GCC target("avx2,fma")
            #endif
            #define CG_AVX2_VECTOR_BYTES 32
            #define CG_AVX2_HAS_AVX
            {copy.TrimEnd()}
            #ifdef __clang__
            #pragma clang attribute pop
            #else
            #pragma GCC pop_options
            #endif
            #endif
            """.Split('\n'));
    }

    [GeneratedRegex(@"\b(cg|CG)_\w+")]
    private static partial Regex RuntimeName();

    [GeneratedRegex(@"\b[A-Za-z][A-Za-z0-9]*_\w+")]
    private static partial Regex Name();

    /// <summary>A comment or an empty line.</summary>
    [GeneratedRegex(@"(?m)^ *(//.*)?\n| //.*")]
    private static partial Regex Comment();
}
