using System.Text;
using ColorGen.Tool;
using ColorGen.Tool.Shell;

using var output = new GuardedWriter(() => new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16));
using var error = new GuardedWriter(() => Console.Error);
int status = await CommandLine.RunAsync(args, new Terminal(output, error, ShowsProgress: !Console.IsErrorRedirected));
output.Flush();
if (output.Failure is null)
    return status;
error.WriteLine($"colorgen: error: Cannot write to standard output: {output.Failure}");
return ExitCode.Failure;
