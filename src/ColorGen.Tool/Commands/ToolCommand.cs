using System.CommandLine;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

/// <summary>A command with examples for its help, whose failures end in a message and an exit code.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for the help, without the program's name.</summary>
    public abstract string[] Examples { get; }

    public async Task<int> RunAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            return await ExecuteAsync(parsed, terminal, cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("colorgen: interrupted");
            return ExitCode.Interrupted;
        }
        catch (Exception exception) when (exception is ToolException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"colorgen: error: {exception.Message}");
            return ExitCode.Failure;
        }
    }

    protected abstract Task<int> ExecuteAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation);
}
