using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using ColorGen.Tool.Commands;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool;

/// <summary>Reads the arguments and runs one command.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        ToolCommand[] commands =
        [
            new BasisCommand(), new ChannelsCommand(), new MatrixCommand(), new ReduceCommand(), new EvaluateCommand(),
            new EmitCommand(), new MadGraphCommand(),
        ];

        // A RootCommand would take its name from the assembly.
        var root = new Command("colorgen", "Exact QCD colour bases and matrices, and sums in C, C++, Fortran, Python and C#.")
        {
            new HelpOption { Action = new HelpWithExamples([.. commands.Select(command => command.Examples[0])]) },
            new VersionOption(),
        };
        foreach (ToolCommand command in commands)
        {
            root.Add(command);
            command.SetAction((result, token) => command.RunAsync(result, terminal, token));
        }

        if (arguments is ["help", .. var topic])
            arguments = [.. topic, "--help"];

        // A structure may begin with a minus sign.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { EnablePosixBundling = false });
        if (parsed.Action is ParseErrorAction)
        {
            foreach (ParseError error in parsed.Errors)
                terminal.Error.WriteLine($"colorgen: error: {error.Message}");
            string command = parsed.CommandResult.Command is ToolCommand chosen ? chosen.Name + " " : "";
            terminal.Error.WriteLine($"Try 'colorgen {command}--help'.");
            return ExitCode.Usage;
        }
        var streams = new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error };
        return await parsed.InvokeAsync(streams, cancellation);
    }
}
