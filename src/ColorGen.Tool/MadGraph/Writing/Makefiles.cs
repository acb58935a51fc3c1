using System.Text.RegularExpressions;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.MadGraph.Folders;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The rules that build ColorGen's library, and the edits that bring them into a makefile of MadGraph's.</summary>
internal static partial class Makefiles
{
    public const string RulesFile = "colorgen.mk";

    /// <summary>The makefile of a subprocess has the first of these names. CUDACPP wraps MadGraph's in one of its own.</summary>
    public static string[] FileNames => ["makefile_original.mk", "makefile"];

    public static Edit[] Rules =>
        [.. ((string[])[RulesFile, "colorgen.sh"]).Select(name => new Edit(name, Resource.Read(name) + "\n"))];

    public static bool ServesAllSubprocesses(string makefile) =>
        makefile.Contains("LINKLIBS_ALL") || makefile.Contains("*/matrix.");

    /// <summary>
    /// Includes the rules below the lists of libraries, and adds the library to each command that links a matrix element
    /// without those lists. Gives null if the makefile has no such lists.
    /// </summary>
    public static string? Including(string makefile)
    {
        MatchCollection lists = Libraries().Matches(makefile);
        if (!lists.Any(list => list.Groups["link"].Success) || lists.All(list => list.Groups["link"].Success))
            return null;

        // MadLoop's makefile runs at several depths, and knows the way up.
        string root = Root().IsMatch(makefile) ? "$(ROOT)" : ServesAllSubprocesses(makefile) ? ".." : "../..";
        string including = makefile.Insert(lists[^1].Index + lists[^1].Length, $"include {root}/{Record.Home}/{RulesFile}\n");
        return Command().Replace(
            including, command => LacksLibrary(command.Value) ? $"{command} $(COLORGEN_LINK)" : command.Value);
    }

    private static bool LacksLibrary(string command) => LinksObjects().IsMatch(command) && !command.Contains("LINKLIBS");

    // Only a list at the start of a line counts, since an indented one stands under a condition.
    [GeneratedRegex(@"^((?<link>LINKLIBS(_ME|_ALL)?)|LIBS)[ \t]*:?=(.*\\\r?\n)*.*\n", RegexOptions.Multiline)]
    private static partial Regex Libraries();

    [GeneratedRegex(@"^include \$\(ROOT\)/Source/make_opts", RegexOptions.Multiline)]
    private static partial Regex Root();

    [GeneratedRegex(@"^\t(.*\\\r?\n)*[^\r\n]*", RegexOptions.Multiline)]
    private static partial Regex Command();

    // One command of a Fortran compiler, which writes a shared library or takes the objects of matrix elements.
    [GeneratedRegex(
        @"^\s*@?(\$[({]FC[)}]|gfortran)\s(?![^;&|#]*\s-c\s)(?=[^;&|#]*\z).*(\smatrix\.o|/matrix\.o|-shared|DYNLIBFLAG)",
        RegexOptions.Singleline)]
    private static partial Regex LinksObjects();
}
