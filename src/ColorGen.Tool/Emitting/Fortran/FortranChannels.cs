using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// The type of a channel in Fortran, and the pieces that all procedures of a family are made of. A kernel's module gives its
/// procedures the family's own names, so its messages name what the user called. The family's module imports them under others.
/// </summary>
internal sealed class FortranChannels(FamilyData data, string prefix)
{
    private readonly SortedDictionary<int, List<string>> _imports = [];

    public FamilyData StaticData => data;

    public string Prefix => prefix;

    /// <summary>The statements that import what has been called so far.</summary>
    public IEnumerable<string> Uses => _imports.Select(each => $"use {ModuleOf(each.Key)}, only: {List(each.Value.Distinct())}");

    public string Type => string.Join('\n', (string[])
    [
        "! One choice of particles. Leg k is pdg(k) in every basis, pair and tag.",
        $"type, public :: {prefix}_channel",
        $"  integer :: pdg({data.Legs}) = 0 ! The physical particles, incoming ones first.",
        "  real(real64) :: color_average = 0 ! 1 over the number of colour states that come in.",
        "  real(real64) :: symmetry_factor = 0 ! 1 over n! for each n identical particles that go out.",
        .. data.Sizes.Select(size => $"  integer :: {size.Name} = 0 ! {size.Summary}"),
        $"  integer, private :: kernel = 0, kernel_legs({data.Legs}) = 0, own_legs({data.Legs}) = 0",
        "end type",
    ]);

    public FortranProcedure Find => new FortranProcedure(
            prefix + "_find",
            "Sets the channel of some PDG codes, and tells whether they are one. They are the incoming particles, then the "
                + "outgoing ones in any order. Its legs are numbered as they are passed.")
        .Takes("pdg", "integer, dimension(:)")
        .Takes("channel", $"type({prefix}_channel)", "out")
        .Returns("logical")
        .Declares("integer :: row, leg")
        .Declares($"real(real64), parameter :: divisors(0:{data.Divisors.Count() - 1}) = "
            + $"[{List(data.Divisors.Select(divisor => Numbers.Literal(divisor) + "_real64"))}]")
        .Does(
        [
            "row = 0",
            $"if (size(pdg) == {data.Legs}) call search_rows_(pdg, {data.Family.IncomingCount}, row, channel%kernel_legs)",
            "total = row /= 0",
            "if (.not. total) return",
            "channel%pdg = pdg",
            $"channel%own_legs(channel%kernel_legs) = [(leg, leg = 1, {data.Legs})]",
            $"channel%kernel = channel_rows_({2 * data.Legs + 1}, row)",
            $"channel%color_average = 1 / divisors(channel_rows_({2 * data.Legs + 2}, row))",
            $"channel%symmetry_factor = 1 / divisors(channel_rows_({2 * data.Legs + 3}, row))",
            .. data.Sizes.Select((size, k) => $"channel%{size.Name} = sizes_({k + 1}, channel%kernel)"),
        ]);

    /// <summary>For each of the kernel's quark lines, its place among the channel's.</summary>
    public static string LinePlaces =>
        "places_(reshape(quarks_(:, channel%kernel), [1, channel%line_count]), channel%own_legs)";

    public static string KernelLegs(string legs) => $"renumbered_(channel%kernel_legs, {legs})";

    /// <summary>The name of a kernel's module. Kernels are counted from 1.</summary>
    public string ModuleOf(int kernel) => $"{prefix}_kernel{kernel}";

    /// <summary>A procedure that takes a channel first, and refuses one that has not been found.</summary>
    public FortranProcedure Procedure(string name, string summary) => new FortranProcedure(name, summary)
        .Takes("channel", $"type({prefix}_channel)")
        .Does($"if (channel%kernel == 0) call refuse_('{name}', 'no channel has been found')");

    /// <summary>The same with the arguments and the result of a kernel's procedure.</summary>
    public FortranProcedure Like(FortranProcedure model, IEnumerable<Dummy>? dummies = null)
    {
        FortranProcedure procedure = Procedure(model.Name, model.Summary);
        foreach (Dummy dummy in dummies ?? model.Dummies)
            procedure.Takes(dummy);
        return model.Result is { } type ? procedure.Returns(type) : procedure;
    }

    /// <summary>
    /// Calls a procedure of the channel's kernel. For a kernel that is not listed, it stops with the given cause.
    /// </summary>
    public string[] Select(FortranProcedure model, IEnumerable<(int Kernel, string Arguments)> kernels, string cause = "")
    {
        List<string> lines = ["select case (channel%kernel)"];
        foreach ((int kernel, string arguments) in kernels)
        {
            string local = $"k{kernel}{model.Name[prefix.Length..]}_";
            _imports.TryAdd(kernel, []);
            _imports[kernel].Add($"{local} => {model.Name}");
            lines.AddRange([$"case ({kernel})", $"  {(model.Result is null ? "call" : "total =")} {local}({arguments})"]);
        }
        return [.. lines, "case default", $"  call refuse_('{model.Name}', '{cause}')", "end select"];
    }
}
