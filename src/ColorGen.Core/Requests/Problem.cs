namespace ColorGen.Core.Requests;

/// <summary>The kinds of problem that a request can have. A value is the number in its diagnostic, CGnnnn.</summary>
public enum ProblemKind
{
    BadProcess = 1,
    BadLoop = 3,
    BadNc = 4,
    PastLimit = 5,
    NoMinimalBasis = 6,
    BadStructure = 7,
    FewerJamps = 8,
    BadOption = 9,
    OtherJamps = 15,
    ExoticColor = 18,
    UnstatedBasis = 20,
    UnstatedNormalization = 21,
    NoTree = 22,
}

/// <summary>Where in a request a problem lies.</summary>
/// <param name="Argument">The name of a <see cref="SumRequest"/> property.</param>
/// <param name="Element">Which string of a list of structures, or −1.</param>
/// <param name="Start">The offending text's offset in that string.</param>
/// <param name="Length">Its length; 0 stands for the whole argument or element.</param>
public sealed record Place(string Argument, int Element = -1, int Start = 0, int Length = 0)
{
    public static Place Process { get; } = new(nameof(SumRequest.Process));
}

/// <summary>An error or warning, with a message that names the cause and the cure.</summary>
/// <param name="Kind">Its diagnostic.</param>
/// <param name="Wording">The message, which names options through <see cref="Mention"/>.</param>
/// <param name="Place">What it points at.</param>
public sealed record Problem(ProblemKind Kind, string Wording, Place Place)
{
    /// <summary>The message for a user of the attribute.</summary>
    public string Message => Mention.ForAttribute(Wording);

    /// <summary>The message for a user of the tool.</summary>
    public string ToolMessage => Mention.ForTool(Wording);

    public void Deconstruct(out ProblemKind kind, out string message, out Place place) =>
        (kind, message, place) = (Kind, Message, Place);
}

/// <summary>Thrown when a request cannot be served.</summary>
public sealed class RequestException(ProblemKind kind, string message, Place place) : Exception(Mention.ForAttribute(message))
{
    public Problem Problem { get; } = new(kind, message, place);
}
