using System.Text.RegularExpressions;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Emitting;

internal static partial class Identifier
{
    /// <summary>Returns a name that is still allowed with a suffix. C and C++ reserve outer underscores.</summary>
    /// <param name="option">Where it was typed.</param>
    /// <param name="name">What was typed.</param>
    /// <param name="reserved">The words that the language keeps for itself, with white space between them.</param>
    /// <param name="comparer">How the language compares names.</param>
    public static string Require(string option, string name, string reserved, StringComparer comparer)
    {
        if (!Pattern().IsMatch(name))
            throw Refuse(option, name, "is no identifier. Use an ASCII letter, then letters, digits and inner underscores");
        return reserved.Split().Contains(name, comparer) ? throw Refuse(option, name, "is reserved in this language") : name;
    }

    public static ToolException Refuse(string option, string name, string reason) =>
        new($"{option} '{ProblemText.OneLine(name)}' {reason}.");

    [GeneratedRegex(@"\A[A-Za-z]([A-Za-z0-9_]*[A-Za-z0-9])?\z")]
    private static partial Regex Pattern();
}
