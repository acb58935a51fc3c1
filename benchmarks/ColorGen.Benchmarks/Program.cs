using System.CommandLine;
using System.Text.RegularExpressions;
using ColorGen.Benchmarks;
using ColorGen.Benchmarks.Timing;

var filter = new Option<string>("--filter")
{
    Description = "Only the rows whose 'sum; process; slots' matches this regular expression, as in '^Born, batch.*; (24|120)$'.",
};
var list = new Option<bool>("--list") { Description = "List the rows, and measure nothing." };
var aot = new Option<bool>("--aot") { Description = "Time the generated code under Native AOT." };
var build = new Option<bool>("--build-time") { Description = "Time builds, in place of sums." };
var plot = new Option<string>("--plot") { Description = "Also draw time against partons, to this SVG file." };
var firstCall = new Option<string>(FirstCall.Option) { Hidden = true };

var command = new RootCommand("Times ColorGen's sums beside native dense ones, and prints a Markdown table of times a point.")
{
    filter, list, aot, build, plot, firstCall,
};
command.SetAction(line =>
{
    try
    {
        if (line.GetValue(firstCall) is { } workload)
        {
            Console.WriteLine(FirstCall.Seconds(workload));
            return 0;
        }
        var rows = new Regex(line.GetValue(filter) ?? "", RegexOptions.IgnoreCase);
        var run = new Run(rows, line.GetValue(build), line.GetValue(aot));
        if (line.GetValue(list))
            run.List();
        else
            run.Measure(line.GetValue(plot));
        return 0;
    }
    catch (Exception failure) when (failure is BenchmarkException or RegexParseException or IOException)
    {
        Console.Error.WriteLine(failure.Message);
        return 1;
    }
});
return command.Parse(args).Invoke(new InvocationConfiguration { ProcessTerminationTimeout = null });
