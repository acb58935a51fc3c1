using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>Chooses from the files in <c>Runtime</c>, since compilers warn of a procedure that nothing calls.</summary>
/// <param name="program">What is printed.</param>
/// <param name="data">Its tables.</param>
/// <param name="singles">Whether it has kernels in single precision.</param>
internal sealed class FortranRuntime(SumProgram program, StaticData data, bool singles)
{
    private readonly bool _splits = program.Sums.Any(entry => RoutineInstance.Splits(entry.Sum, entry.Kernel));

    private bool HasSweeps => _splits || Has(CallForms.Batch);

    private bool HasAddresses => HasSweeps || Has(CallForms.Helicities);

    public static string[] Uses =>
    [
        "use, intrinsic :: iso_fortran_env, only: error_unit, real32, real64",
        "use, intrinsic :: iso_c_binding, only: c_f_pointer, c_intptr_t, c_loc, c_ptr",
    ];

    public IEnumerable<string> Types() =>
        HasSweeps ? [Resource.Read("amplitude.f90"), Resource.Read("sweep_type.f90")] : [Resource.Read("amplitude.f90")];

    public IEnumerable<string> Procedures()
    {
        (string File, bool IsNeeded)[] files =
        [
            ("common.f90", true),
            ("memory.f90", HasAddresses),
            ("helicities.f90", Has(CallForms.Helicities)),
            ("sweep.f90", HasSweeps),
            ("rows.f90", Has(CallForms.Batch)),
            ("choice.f90", program.Selector is not null),
            ("charges.f90", program.Sums.Any(entry => entry.Sum.Signature.Scalars.Any(IsMeans))),
            ("orderings.f90", data.Bases.Any(basis => basis.Computed is not null)),
            ("relations.f90", data.Trees is not null),
            ("flows.f90", program.Flows is not null),
        ];
        foreach ((string file, _) in files.Where(entry => entry.IsNeeded))
            yield return Resource.Read(file);

        // Fortran has no generic procedures, so the rows of real numbers get copies of those for complex ones.
        string reals = Resource.Read("rows.f90").Replace("complex(", "real(");
        if (_splits)
            yield return reals.Replace("_complex_", "_real_");
        if (_splits && singles)
            yield return reals.Replace("_complex_", "_single_").Replace("real64", "real32");
    }

    private static bool IsMeans(Scalar scalar) => scalar.Rule == ParameterRule.ChargeMeans;

    private bool Has(CallForms form) => program.Sums.Any(entry => entry.Sum.CallForms.HasFlag(form));
}
