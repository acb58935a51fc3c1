using ColorGen.Core.Channels;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// Prints a family as one file: a module for each kernel, as for one process, and then the module that users call.
/// </summary>
internal static class FortranFamilyPrinter
{
    /// <summary>
    /// The files of the runtime that are copied only if their procedure is called, since compilers warn of any other.
    /// </summary>
    private static readonly (string File, string Procedure)[] s_optional =
    [
        ("renumbered.f90", "renumbered_"), ("places.f90", "places_"), ("in_kernel.f90", "in_kernel_"),
        ("tags.f90", "reorder_tags_"),
    ];

    public static string Print(FamilyProgram program, string name, Precision precision)
    {
        var data = new FamilyData(program);
        var channels = new FortranChannels(data, name);
        FortranProcedure[] procedures =
            [channels.Find, .. new FortranChannelSums(channels).All(), .. new FortranChannelLookUps(channels).All()];
        var module = new FortranModule(new FortranWriter(precision), name, procedures);

        module.Introduce(
        [
            .. FamilyHeader.Lines(program),
            "",
            $"Use only the module {name}, at the end. Each of its procedures takes a channel, which {name}_find sets, and then "
                + "the arguments that it has for one process. The channel has the sizes of the arrays.",
        ]);
        foreach ((int k, var kernel) in program.Kernels.Index())
        {
            module.Paragraphs([.. FamilyHeader.OfKernel(program, k)]);
            FortranPrinter.PrintKernel(module.Writer, kernel, name, channels.ModuleOf(k + 1));
        }

        module.Paragraphs("CHANNELS");
        module.Print(name, Declare, Define);
        return module.Writer.ToString();

        void Declare() => module.Declare(
            ["use, intrinsic :: iso_fortran_env, only: error_unit, real32, real64", .. channels.Uses],
            [Resource.Read("amplitude.f90"), channels.Type],
            [.. data.Numbers(), .. data.Maxima()],
            data.Tables());

        void Define()
        {
            module.DefineProcedures();
            module.Writer.Text(Resource.Read("channels.f90"));
            foreach ((string file, _) in s_optional.Where(part => procedures.Any(procedure => procedure.Calls(part.Procedure))))
                module.Writer.Text(Resource.Read(file));
        }
    }
}
