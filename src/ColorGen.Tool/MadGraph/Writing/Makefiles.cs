using System.Text.RegularExpressions;
using ColorGen.Tool.Emitting;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The rules that build ColorGen's library, and the one line that brings them into a makefile of MadGraph's.</summary>
internal static partial class Makefiles
{
    public const string RulesFile = "colorgen.mk";

    public static string Rules => Resource.Read(RulesFile) + "\n";

    /// <summary>Includes the rules below the lists of libraries, or gives null if the makefile has no such lists.</summary>
    /// <param name="makefile">Its text.</param>
    /// <param name="folder">The folder of the rules, seen from where make runs.</param>
    public static string? Including(string makefile, string folder)
    {
        MatchCollection lists = Libraries().Matches(makefile);
        if (!lists.Any(list => list.Groups["link"].Success) || lists.All(list => list.Groups["link"].Success))
            return null;
        return makefile.Insert(lists[^1].Index + lists[^1].Length, $"include {folder}/{RulesFile}\n");
    }

    [GeneratedRegex(@"^((?<link>LINKLIBS(_ME|_ALL)?)|LIBS)[ \t]*:?=(.*\\\r?\n)*.*\n", RegexOptions.Multiline)]
    private static partial Regex Libraries();
}
