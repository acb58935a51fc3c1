using System.Text;
using ColorGen.Tool;
using ColorGen.Tool.Shell;

using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), bufferSize: 1 << 16);
return await CommandLine.RunAsync(args, new Terminal(output, Console.Error, ShowsProgress: !Console.IsErrorRedirected));
