using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// Prints a program as a Fortran 2008 module. Private names end in an underscore, so that none can clash. Every procedure is
/// <c>recursive</c>: only then does each call get its own variables under <c>-fno-automatic</c> and under Intel's defaults.
/// </summary>
internal sealed class FortranPrinter
{
    private const string Spelling =
        "In x(lane, k), k is the slot, counted from 0 as in the header, and real and imaginary parts alternate in the lanes.";

    private readonly FortranWriter _writer;
    private readonly FortranRuntime _runtime;
    private readonly FortranTables _tables;
    private readonly SumProgram _program;
    private readonly FortranModule _module;
    private readonly StaticData _data;
    private readonly RoutineInstance[] _instances;

    private FortranPrinter(FortranWriter writer, SumProgram program, string prefix)
    {
        var lookUps = new FortranLookUps(prefix);
        bool singles = writer.Precision == Precision.Double && FitsSingle(program);
        (_program, _data, _instances) = (program, new(program), RoutineInstance.Of(program, singles));
        (_writer, _runtime) = (writer, new(program, _data, singles));
        _tables = new(_writer, program, _instances);
        IEnumerable<FortranProcedure> sums =
            program.Sums.SelectMany(entry => new FortranSum(program, prefix, entry.Sum, entry.Kernel, singles).Procedures());
        List<FortranProcedure> procedures =
        [
            .. _tables.ArePacked ? sums.Select(sum => sum.StartsWith("call unpack_()")) : sums,
            .. _data.Bases.Select(basis => lookUps.Structure(basis, ofKernel: program.ServesChannels)),
            .. _data.Bases.Select(lookUps.FermiSign),
            .. _data.Bases.Select(lookUps.Fill),
            .. _data.Bases.Where(basis => basis.HasOrdering || program.ServesChannels).Select(lookUps.Ordering),
        ];
        if (_data.Trees is not null)
            procedures.Add(lookUps.TreeOfOrdering(_data.Trees));
        if (program.Flows is { } flows)
        {
            procedures.Add(lookUps.PickFlow(flows.Ends.Length));
            procedures.Add(lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length, _data.ComputedFlows));
        }
        _module = new(writer, prefix, procedures);
    }

    /// <param name="program">What to print.</param>
    /// <param name="name">The name of the module.</param>
    /// <param name="precision">That of its numbers.</param>
    public static string Print(SumProgram program, string name, Precision precision = Precision.Double)
    {
        var printer = new FortranPrinter(new(precision), program, name);
        printer._module.Introduce(Header.Lines(program));
        printer._module.Print(name, printer.Declare, printer.Define);
        return printer._writer.ToString();
    }

    /// <summary>Prints a kernel of a family as a module of its own name, whose procedures have the family's names.</summary>
    public static void PrintKernel(FortranWriter writer, SumProgram kernel, string prefix, string module)
    {
        var printer = new FortranPrinter(writer, kernel, prefix);
        printer._module.Print(module, printer.Declare, printer.Define);
    }

    /// <summary>Compilers refuse a literal that its kind cannot hold, as a very large number of colours can give.</summary>
    private static bool FitsSingle(SumProgram program) => RoutineInstance.Of(program, withSingles: true)
        .Where(instance => instance.LaneType == LaneType.Single)
        .SelectMany(instance => instance.Statements.OfType<Assignment>())
        .SelectMany(assignment => assignment.Value.Parts().OfType<Literal>().Select(literal => literal.Number))
        .Concat(RoutineInstance.SingleConstants(program))
        .All(number => number.IsZero || float.IsNormal((float)number.ToDouble()));

    private void Declare()
    {
        _module.Declare(FortranRuntime.Uses, _runtime.Types(), _data.Numbers(), _data.Tables());
        _tables.Declare();
    }

    private void Define()
    {
        _module.DefineProcedures();
        var notes = new KernelNotes(_program);
        Dictionary<RoutineInstance, string[]> headings = RoutineInstance.Headings(_program);
        _module.Paragraphs("KERNELS", KernelNotes.Introduction, Spelling);
        foreach (RoutineInstance instance in _instances)
        {
            if (headings.TryGetValue(instance, out string[]? heading))
                _module.Paragraphs(heading);
            new FortranRoutine(_writer, instance, notes[instance.Routine], _tables.Owner).Print();
        }
        foreach (string procedures in _runtime.Procedures())
            _writer.Text(procedures);
        if (_tables.ArePacked)
            _writer.Text(Resource.Read("unpack.f90"));
    }
}
