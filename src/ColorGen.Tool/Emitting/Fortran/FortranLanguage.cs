using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Fortran;

internal sealed class FortranLanguage(string name) : ILanguage
{
    // Names have up to 63 characters, and the longest suffix has 31.
    private const int Longest = 32;

    // A module cannot bear the name of anything that it uses.
    private const string Intrinsics = """
        aimag all char cmplx error_unit huge iand ibset int64 ishft iso_fortran_env max merge min mod present real real32 real64
        reshape shape size sum transfer
        """;

    private readonly string _name = name.Length > Longest
        ? throw Identifier.Refuse("--name", name, $"is too long for Fortran; the limit is {Longest} characters")
        : Identifier.Require("--name", name, Intrinsics, StringComparer.OrdinalIgnoreCase);

    public string Print(SumProgram program) => FortranPrinter.Print(program, _name);
}
