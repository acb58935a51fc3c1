namespace ColorGen.Core.Plans;

/// <summary>The only arithmetic on spaces. Past the last input lie the work slots, which no input may be taken for.</summary>
public static class Spaces
{
    /// <summary>How many inputs a plan can have. The runtime of every language has room for this many.</summary>
    public const int MostInputs = (int)Space.Work;

    public static Space Input(int number) => number is >= 0 and < MostInputs
        ? (Space)number
        : throw new ArgumentOutOfRangeException(nameof(number), number, $"A plan has at most {MostInputs} inputs.");

    public static bool IsInput(this Space space) => space < Space.Work;

    public static int InputNumber(this Space space) =>
        space.IsInput() ? (int)space : throw new ArgumentOutOfRangeException(nameof(space), space, "This space is no input.");

    /// <summary>The input that lies some places further on. The work slots and the outputs stay where they are.</summary>
    public static Space Shifted(this Space space, int inputs) => space.IsInput() ? Input(space.InputNumber() + inputs) : space;
}
