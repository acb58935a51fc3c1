using System.Globalization;
using System.Text;
using System.Text.Json;
using ColorGen.Core;
using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Printing;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>What C and Fortran spell alike.</summary>
internal static class NativeText
{
    /// <summary>The length of a line, before it is indented.</summary>
    public const int Width = CommentText.Width;

    // Fewer entries cost the compiler too little to be worth a check in every call, and leave the constants readable.
    private const int FewestPacked = 40_000;

    /// <summary>Whether the tables are long enough to be written as <see cref="PackedText"/>.</summary>
    public static bool PaysToPack(Library library) => library.Indices.Count + library.Constants.Count >= FewestPacked;

    /// <summary><c>LoopSquared</c> as <c>loop_squared</c>.</summary>
    public static string Snake(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>The name of each of a routine's spaces, which is spelled once, however often it is used.</summary>
    public static Func<Space, string> Names(RoutineNotes notes)
    {
        var names = new Dictionary<Space, string>();
        return space => names.GetOrAdd(space, _ => Snake(notes.NameOf(space)));
    }

    public static string Text(Position position) => position switch
    {
        { Variable: null } => Numbers.Whole(position.Offset),
        { Offset: 0 } => position.Variable,
        _ => $"{position.Variable} {(position.Offset < 0 ? '-' : '+')} {Math.Abs(position.Offset)}",
    };

    /// <summary>The caller's slot that is slot 0 of a space of the routine that it calls.</summary>
    public static Position Offset(Call call, Space space) => space switch
    {
        Space.Work => call.WorkOffset,
        Space.Output => call.OutputOffset,
        _ => 0,
    };

    /// <summary>The nearest float, as a double with no more digits than it takes to tell it.</summary>
    public static double Single(Real number) =>
        double.Parse(((float)number.ToDouble()).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    /// <summary>Breaks a text into lines at its spaces.</summary>
    public static IEnumerable<string> Wrap(string text) => text.Length <= Width ? [text] : Fill(text.Split(' '), " ");

    /// <summary>Breaks a declaration into lines at its commas, and indents all but the first.</summary>
    public static IEnumerable<string> Continued(string declaration)
    {
        string[] lines = [.. Fill(declaration.Split(", "), ", ")];
        return lines.Select((line, k) => (k > 0 ? "    " : "") + line + (k < lines.Length - 1 ? "," : ""));
    }

    /// <summary>Joins as many items as fit on each line.</summary>
    public static IEnumerable<string> Fill(IEnumerable<string> items, string separator)
    {
        var line = new StringBuilder();
        bool started = false;
        foreach (string item in items)
        {
            if (started && line.Length + separator.Length + item.Length > Width)
            {
                yield return line.ToString();
                (line.Length, started) = (0, false);
            }
            line.Append(started ? separator : "").Append(item);
            started = true;
        }
        if (started)
            yield return line.ToString();
    }

    /// <summary>What follows the entry of a look-up: the variable that is added to it, if there is one.</summary>
    public static string Plus(LookUp lookUp) => lookUp.Plus is null ? "" : $" + {lookUp.Plus}";
}
