using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>The lanes that a routine works on. Without generics, it is printed once for each that it needs.</summary>
internal enum Lanes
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

/// <summary>A routine, to be printed for one kind of lanes.</summary>
internal sealed record Listing(Routine Routine, Lanes Lanes, bool IsEntry = false)
{
    public string Name => NativeText.Snake($"{Routine.Name}{Lanes}");

    /// <summary>A sentence for a comment. What a sum computes has been said in its heading.</summary>
    public string Purpose => !IsEntry || Lanes == Lanes.WidePoint ? Routine.Purpose : Routine.Name + Lanes switch
    {
        Lanes.Point => " for one point.",
        Lanes.Wide => " again, for several points at once.",
        _ => " again, in single precision.",
    };

    public bool IsOnePoint => Lanes is Lanes.Point or Lanes.WidePoint;

    public Listing Callee(Call call) => new(call.Routine, Lanes);

    public static Listing Entry(Kernel kernel, Lanes lanes) => new(kernel.Entry, lanes, IsEntry: true);

    /// <summary>Whether a sum can run on the real parts and on the imaginary parts in turn.</summary>
    public static bool Splits(Sum sum, Kernel kernel) => sum.Forms.HasFlag(Forms.SplitBatch) && !kernel.Entry.MixesParts;

    /// <summary>The constants that kernels in single precision may read: the start of the library's table.</summary>
    public static IReadOnlyList<Real> SingleConstants(SumProgram program)
    {
        IEnumerable<int> counts = program.Sums.Where(entry => Splits(entry.Sum, entry.Kernel))
            .Select(entry => entry.Kernel.ConstantCount);
        return [.. program.Library.Constants.Take(counts.DefaultIfEmpty().Max())];
    }

    /// <summary>All that the sums' members run, each before its first caller, and those for one point first.</summary>
    public static Listing[] Of(SumProgram program, bool withSingles)
    {
        var entries = new List<Listing>();
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            entries.Add(Entry(kernel, Lanes.Point));
            if (sum.Forms != Forms.Point)
                entries.Add(Entry(kernel, Lanes.Wide));
            if (withSingles && Splits(sum, kernel))
                entries.Add(Entry(kernel, Lanes.Single));
        }
        return WithCallees(entries.OrderBy(entry => entry.Lanes));
    }

    /// <summary>How each sum is computed, by the first listing that is printed for it.</summary>
    public static Dictionary<Listing, string[]> Headings(SumProgram program)
    {
        var headings = new Dictionary<Listing, string[]>();
        var printed = new HashSet<Listing>();
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            Listing[] own = WithCallees([Entry(kernel, Lanes.Point)]);
            headings.Add(own.Except(printed).First(), KernelNotes.Method(sum, kernel));
            printed.UnionWith(own);
        }
        return headings;
    }

    /// <summary>All that the kernels for a wide point run.</summary>
    public static Listing[] OfWidePoints(SumProgram program) => WithCallees(
        program.Sums.Select(sum => sum.Kernel.WidePoint).OfType<Kernel>().Select(kernel => Entry(kernel, Lanes.WidePoint)));

    public IEnumerable<Statement> Statements => Routine.Body.SelectMany(statement => statement.Parts());

    private IEnumerable<Listing> Callees => Statements.OfType<Call>().Select(Callee);

    private static Listing[] WithCallees(IEnumerable<Listing> entries) =>
        [.. entries.Distinct().SelectMany(entry => WithCallees(entry.Callees).Append(entry)).Distinct()];
}
