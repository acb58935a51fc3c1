using ColorGen.Core.Requests;
using CsCheck;

namespace ColorGen.Core.Tests;

/// <summary>Throws seeded text at a parser: the answer is a value or a short problem inside the text, never a crash.</summary>
internal static class ArbitraryText
{
    /// <param name="pieces">Fragments of the language, joined at random and mixed with any characters.</param>
    /// <param name="parse">Parses one text and checks the value.</param>
    /// <returns>How many texts were accepted.</returns>
    public static int Throw(string[] pieces, Action<string> parse)
    {
        Gen<string> piece = Gen.Frequency((30, Gen.OneOf(pieces)), (1, Gen.Char.Select(c => c.ToString())));
        Gen<string> texts = Gen.Frequency((9, piece.Array[0, 8].Select(parts => string.Concat(parts))), (1, Gen.String));
        var random = new PCG(1, 2000);
        int accepted = 0;
        for (int i = 0; i < 30_000; i++)
        {
            string text = texts.Generate(random, null, out _);
            switch (Record.Exception(() => parse(text)))
            {
                case null:
                    accepted++;
                    break;
                case RequestException { Problem: var (_, message, place) }:
                    Assert.True(place is { Start: >= 0, Length: >= 0 } && place.Start + place.Length <= text.Length, text);
                    Assert.True(message.Length < 400 && !message.Any(char.IsControl), message);
                    break;
                case var crash:
                    Assert.Fail($"'{text}': {crash}");
                    break;
            }
        }
        return accepted;
    }
}
