namespace ColorGen.Tool.Shell;

/// <summary>Where results and messages go.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool ShowsProgress);

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Usage = 2;

    /// <summary>What shells report for Ctrl-C.</summary>
    public const int Interrupted = 130;
}

/// <summary>A refusal of the tool's own, with a message for the user.</summary>
internal sealed class ToolException(string message) : Exception(message);
