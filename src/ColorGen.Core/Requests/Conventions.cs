namespace ColorGen.Core.Requests;

/// <summary>The refusal of text that comes with another normalization than ColorGen's default.</summary>
internal static class Conventions
{
    /// <param name="text">What was typed.</param>
    /// <param name="mark">The part that shows where it is from.</param>
    /// <param name="source">Where that is, such as MadGraph.</param>
    /// <param name="more">Further advice, if any, with a space before it.</param>
    public static RequestException Unstated(TypedText text, Extent mark, string source, string more = "") => new(
        ProblemKind.UnstatedNormalization,
        $"{text.Quote(mark)} is from {source}, where tr(T^a T^b) is delta/2; ColorGen's default is delta. "
        + $"Set {Setting(Normalization.Half)}, or {Setting(Normalization.Unit)} if you do mean delta.{more}",
        text.PlaceOf(mark));

    private static string Setting(Normalization value) => Mention.Option(nameof(SumRequest.Normalization), value);
}
