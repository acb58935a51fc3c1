using ColorGen.Core.Channels;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Fortran;

internal sealed class FortranLanguage(string name, Precision precision) : ILanguage
{
    // Names have up to 63 characters, and the longest suffix of the usual sums has 31.
    private const int Longest = 32;

    // A module cannot bear the name of anything that it uses.
    private const string Intrinsics = """
        abs aimag all allocated any associated btest c_f_pointer c_intptr_t c_loc c_ptr char cmplx count cshift error_unit huge
        iachar ieor int ior iso_c_binding iso_fortran_env len max maxloc maxval merge min minloc minval mod modulo null present
        product real real128 real32 real64 reshape scale selected_int_kind shape sign size storage_size sum trailz transfer
        """;

    private readonly string _name = name.Length > Longest
        ? throw Identifier.Refuse("--name", name, $"is too long for Fortran; the limit is {Longest} characters")
        : Identifier.Require("--name", name, Intrinsics, StringComparer.OrdinalIgnoreCase);

    public string Print(SumProgram program) => FortranPrinter.Print(program, _name, precision);

    public string Print(FamilyProgram program) => FortranFamilyPrinter.Print(program, _name, precision);
}
