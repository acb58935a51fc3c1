using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests;

/// <summary>Text in which «guillemets» mark what a problem must point at; with none, it points at the whole.</summary>
internal static class Marked
{
    public static string Without(string marked) => marked.Replace("«", "").Replace("»", "");

    public static string At(string text, Place place) =>
        place.Length == 0 ? text : text.Insert(place.Start + place.Length, "»").Insert(place.Start, "«");

    public static void AssertRefused(string marked, Action<string> parse, ProblemKind kind, string cause)
    {
        string text = Without(marked);
        Problem problem = Assert.Throws<RequestException>(() => parse(text)).Problem;

        Assert.Contains(cause, problem.Message);
        Assert.Equal(kind, problem.Kind);
        Assert.Equal(marked, At(text, problem.Place));
    }
}
