namespace ColorGen.Tool.Commands;

/// <summary>What a command's result depends on, so that the tool can say when an option was given in vain.</summary>
/// <param name="Orders">The loop orders whose bases it uses.</param>
/// <param name="Nc">Whether it uses the number of colours.</param>
/// <param name="Sums">Whether it uses the options that ask for more sums.</param>
internal sealed record Needs(IReadOnlyList<int> Orders, bool Nc = true, bool Sums = false)
{
    public static int[] UpTo(int loop) => [.. Enumerable.Range(0, loop + 1)];
}
