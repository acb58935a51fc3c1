using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using ColorGen.Tool.Commands;

namespace ColorGen.Tool.Shell;

/// <summary>The usual help, followed by the command's examples.</summary>
internal sealed class HelpWithExamples(string[] overview) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int status = new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in (parseResult.CommandResult.Command as ToolCommand)?.Examples ?? overview)
            output.WriteLine($"  colorgen {example}");
        return status;
    }
}
