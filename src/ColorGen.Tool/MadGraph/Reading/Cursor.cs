using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>Goes through a run of statements that must each have a known form.</summary>
/// <param name="routine">Holds them.</param>
/// <param name="first">The place of the first.</param>
/// <param name="subject">What they are, for messages.</param>
internal sealed class Cursor(Routine routine, int first, string subject)
{
    /// <summary>The place of the next statement.</summary>
    public int At { get; set; } = first;

    /// <summary>Passes some statements if they all come next, and otherwise none.</summary>
    public bool Take(params string[] texts)
    {
        bool matches = texts.Index().All(text => routine[At + text.Index] == text.Item);
        At += matches ? texts.Length : 0;
        return matches;
    }

    public Match Take(Regex pattern)
    {
        Match match = pattern.Match(routine[At]);
        At += match.Success ? 1 : 0;
        return match;
    }

    public void Require(params string[] texts) => Array.ForEach(texts, text => Check(Take(text)));

    public Match Require(Regex pattern)
    {
        Match match = Take(pattern);
        Check(match.Success);
        return match;
    }

    /// <summary>Fails at the next statement unless something holds.</summary>
    public void Check(bool holds)
    {
        if (!holds)
        {
            string place = routine.Statements[Math.Min(At, routine.Statements.Count - 1)].Place;
            throw new UnprovenException($"{subject} has an unknown shape at {place}");
        }
    }
}
