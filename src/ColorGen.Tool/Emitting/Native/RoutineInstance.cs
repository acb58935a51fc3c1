using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>The lanes that a routine works on. Without generics, it is printed once for each that it needs.</summary>
internal enum LaneType
{
    /// <summary>The two parts of one complex number.</summary>
    Point,

    /// <summary>Two complex numbers of one point.</summary>
    WidePoint,

    /// <summary>Doubles of several points.</summary>
    Wide,

    /// <summary>Floats of several points.</summary>
    Single,
}

/// <summary>A routine, instantiated for one type of lanes.</summary>
internal sealed record RoutineInstance(Routine Routine, LaneType LaneType, bool IsEntry = false)
{
    public string Name => NativeText.Snake($"{Routine.Name}{LaneType}");

    /// <summary>A sentence for a comment. What a sum computes has been said in its heading.</summary>
    public string Purpose => !IsEntry || LaneType == LaneType.WidePoint ? Routine.Purpose : Routine.Name + LaneType switch
    {
        LaneType.Point => " for one point.",
        LaneType.Wide => " again, for several points at once.",
        _ => " again, in single precision.",
    };

    public bool IsOnePoint => LaneType is LaneType.Point or LaneType.WidePoint;

    public RoutineInstance Callee(Call call) => new(call.Routine, LaneType);

    public static RoutineInstance Entry(Kernel kernel, LaneType lanes) => new(kernel.Entry, lanes, IsEntry: true);

    /// <summary>Whether a sum can run on the real parts and on the imaginary parts in turn.</summary>
    public static bool Splits(Sum sum, Kernel kernel) => sum.CallForms.HasFlag(CallForms.SplitBatch) && !kernel.Entry.MixesParts;

    /// <summary>The constants that kernels in single precision may read: the start of the library's table.</summary>
    public static IReadOnlyList<Real> SingleConstants(SumProgram program)
    {
        IEnumerable<int> counts = program.Sums.Where(entry => Splits(entry.Sum, entry.Kernel))
            .Select(entry => entry.Kernel.ConstantCount);
        return [.. program.Library.Constants.Take(counts.DefaultIfEmpty().Max())];
    }

    /// <summary>All that the sums' members run, each before its first caller, and those for one point first.</summary>
    public static RoutineInstance[] Of(SumProgram program, bool withSingles)
    {
        var entries = new List<RoutineInstance>();
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            entries.Add(Entry(kernel, LaneType.Point));
            if (sum.CallForms != CallForms.Point)
                entries.Add(Entry(kernel, LaneType.Wide));
            if (withSingles && Splits(sum, kernel))
                entries.Add(Entry(kernel, LaneType.Single));
        }
        return WithCallees(entries.OrderBy(entry => entry.LaneType));
    }

    /// <summary>How each sum is computed, by the first routine that is printed for it.</summary>
    public static Dictionary<RoutineInstance, string[]> Headings(SumProgram program)
    {
        var headings = new Dictionary<RoutineInstance, string[]>();
        var printed = new HashSet<RoutineInstance>();
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            RoutineInstance[] own = WithCallees([Entry(kernel, LaneType.Point)]);
            headings.Add(own.Except(printed).First(), KernelNotes.Method(sum, kernel));
            printed.UnionWith(own);
        }
        return headings;
    }

    /// <summary>All that the kernels for a wide point run.</summary>
    public static RoutineInstance[] OfWidePoints(SumProgram program) => WithCallees(
        program.Sums.Select(sum => sum.Kernel.WidePoint).OfType<Kernel>().Select(kernel => Entry(kernel, LaneType.WidePoint)));

    public IEnumerable<Statement> Statements => Routine.Body.SelectMany(statement => statement.Parts());

    private IEnumerable<RoutineInstance> Callees => Statements.OfType<Call>().Select(Callee);

    private static RoutineInstance[] WithCallees(IEnumerable<RoutineInstance> entries) =>
        [.. entries.Distinct().SelectMany(entry => WithCallees(entry.Callees).Append(entry)).Distinct()];
}
