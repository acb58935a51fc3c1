using System.CommandLine;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.Emitting.C;
using ColorGen.Tool.Emitting.CSharp;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal enum LanguageName { Csharp, C, Fortran }

internal sealed class EmitCommand() : RequestCommand("emit", "Print the colour sums as one source file that depends on nothing.")
{
    private readonly Choice<LanguageName> _language = new("--language", "The C is also C++.") { Required = true };

    private readonly Option<string> _name = new("--name")
    {
        Description = "The name of the class or module, and the prefix of C and Fortran names.",
        HelpName = "identifier",
        Required = true,
    };

    private readonly Option<string> _namespace = new("--namespace") { Description = "The namespace of a C# class." };

    public override string[] Examples =>
    [
        "emit \"qbq ggg\" --loop 1 --language c --name qqggg --output qqggg.c",
        "emit \"g g > t t~ g g\" --basis trace --normalization half --language fortran --name ttgg --output ttgg.f90",
        "emit 6g --correlators --language csharp --name SixGluons --output SixGluons.cs",
    ];

    protected override Option[] OwnOptions => [_language, _name, _namespace];

    protected override string Run(Job job)
    {
        string name = job.Parsed.GetRequiredValue(_name);
        string? space = job.Parsed.GetValue(_namespace);
        ILanguage language = job.Parsed.GetValue(_language) switch
        {
            LanguageName.Csharp => new CSharpLanguage(name, space),
            _ when space is not null => throw new ToolException("--namespace goes with --language csharp."),
            LanguageName.C => new CLanguage(name),
            _ => new FortranLanguage(name),
        };

        job.Progress.Stage = "reducing the matrices";
        SumProgram program = SumCompiler.Compile(job.Request, job.Cancellation);
        job.Warnings.AddRange(program.Warnings);
        job.Progress.Stage = "printing";
        return language.Print(program);
    }
}
