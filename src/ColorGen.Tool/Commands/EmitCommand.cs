using System.CommandLine;
using ColorGen.Core;
using ColorGen.Core.Channels;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class EmitCommand() : RequestCommand("emit", "Print the colour sums as one source file that depends on nothing.")
{
    private readonly NamedChoice<Language> _language =
        new("--language", "The C is also C++.", Languages.All, language => language.Name) { Required = true };

    private readonly Option<string> _name = new("--name")
    {
        Description = "The name of the class or module, and the prefix of C and Fortran names.",
        HelpName = "identifier",
        Required = true,
    };

    private readonly Option<string> _namespace = new("--namespace") { Description = "The namespace of a C# class." };

    private readonly Choice<Precision> _precision = new("--precision", "Of the numbers in C or Fortran; double by default.");

    private readonly Option<int?> _flavors =
        RequestOptions.Flavors("Emit all channels of a line whose p and j stand for the gluon and so many of d, u, s, c and b.");

    public override string[] Examples =>
    [
        "emit \"qbq ggg\" --loop 1 --language c --name qqggg --output qqggg.c",
        "emit \"g g > t t~ g g\" --basis trace --normalization half --language fortran --name ttgg --output ttgg.f90",
        "emit 5g --loop 1 --language python --name gluons --output gluons.py",
        "emit 6g --correlators --language csharp --name SixGluons --output SixGluons.cs",
        "emit \"p p > j j j\" --flavors 5 --flows --language c --name jets --output jets.c",
    ];

    protected override Option[] OwnOptions => [_language, _name, _namespace, _precision, _flavors];

    protected override string Run(Job job)
    {
        Language language = job.Parsed.GetRequiredValue(_language);
        var options = new EmitOptions(
            job.Parsed.GetRequiredValue(_name), job.Parsed.GetValue(_namespace), job.Parsed.GetValue(_precision));
        if (options.Precision == Precision.Quad && !language.HasQuad)
            throw Misplaced("--precision quad", other => other.HasQuad);
        if (options.Namespace is not null && !language.HasNamespaces)
            throw Misplaced("--namespace", other => other.HasNamespaces);
        ILanguage printer = language.Create(options);

        job.Progress.Stage = "reducing the matrices";
        if (job.Parsed.GetValue(_flavors) is { } flavors)
        {
            FamilyProgram family = SumCompiler.Compile(job.Family(flavors), language.TargetFor(options), job.Cancellation);
            job.Progress.Stage = "printing";
            return printer.Print(family);
        }
        SumProgram program = SumCompiler.Compile(job.Request, language.TargetFor(options), job.Cancellation);
        job.Warnings.AddRange(program.Warnings);
        job.Progress.Stage = "printing";
        return printer.Print(program);
    }

    private static ToolException Misplaced(string option, Func<Language, bool> takesIt) =>
        new($"{option} goes with --language {string.Join(" or ", Languages.All.Where(takesIt).Select(other => other.Name))}.");
}
