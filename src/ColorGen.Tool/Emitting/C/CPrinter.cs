using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>Prints a program as one file of C99 that is also C++, and is its own header.</summary>
public sealed class CPrinter
{
    private readonly CFile _file;
    private readonly SumProgram _program;
    private readonly string _prefix;
    private readonly NamedConstant[] _numbers;
    private readonly Table[] _tables;
    private readonly CTables _looped;
    private readonly CSum[] _sums;
    private readonly List<CFunction> _functions;
    private readonly bool _hasRelations, _hasOrderings;
    private readonly RoutineInstance[] _instances;
    private readonly KernelNotes _notes;

    private CPrinter(CFile file, SumProgram program, string prefix)
    {
        var data = new StaticData(program);
        var lookUps = new CLookUps(prefix);
        (_file, _program, _prefix) = (file, program, prefix);
        (_instances, _notes) = (RoutineInstance.Of(program, HasSingles), new(program));
        (_numbers, _tables) = ([.. data.Numbers()], [.. data.Tables()]);
        _looped = new(file.Writer, prefix, program, _instances, file.Precision);
        _sums = [.. program.Sums.Select(entry => new CSum(program, prefix, entry.Sum, entry.Kernel) { HasSingles = HasSingles })];

        // A family spells and fills the slots of its kernels itself, in each channel's leg numbers.
        IEnumerable<BasisTables> whole = program.ServesChannels ? [] : data.Bases;
        _functions =
        [
            .. _sums.SelectMany(sum => sum.Functions()).Select(sum => sum with { Body = [.. Opening(sum), .. sum.Body] }),
            .. whole.Select(lookUps.Structure),
            .. data.Bases.Select(lookUps.FermiSign),
            .. whole.Select(lookUps.Fill),
        ];
        _functions.AddRange(data.Bases.Where(basis => basis.HasOrdering).Select(lookUps.Ordering));
        _hasOrderings = data.Bases.Any(basis => basis.Computed is not null);
        _hasRelations = data.Trees is not null;
        if (data.Trees is not null)
            _functions.Add(lookUps.TreeOfOrdering(data.Trees));
        if (data.Trees is { Lines: > 1 })
            _functions.Add(lookUps.TreeOfPairing(data.Trees));
        if (program.Flows is { } flows)
        {
            _functions.Add(lookUps.PickFlow(flows.Ends.Length));
            _functions.Add(lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length, data.ComputedFlows));
        }
    }

    private bool HasSingles => _file.Precision == Precision.Double;

    /// <param name="program">What to print.</param>
    /// <param name="name">An identifier, which every name in the file starts with.</param>
    public static string Print(SumProgram program, string name) => Print(program, name, Precision.Double);

    internal static string Print(SumProgram program, string name, Precision precision)
    {
        var file = new CFile(name, precision);
        var printer = new CPrinter(file, program, name);
        file.Introduce(Header.Lines(program));
        printer.Declare();
        printer.DefineKernels();
        printer.Define();
        file.Overload(printer._functions);
        return file.ToString();
    }

    /// <summary>The same in two parts, without the header and the overloads, for a file that compiles it in place.</summary>
    internal static (string Kernels, string Functions) PrintBare(SumProgram program, string name)
    {
        var file = CFile.Bare(name);
        var printer = new CPrinter(file, program, name);
        printer.DefineKernels();
        string kernels = file.ToString();
        printer.Declare();
        printer.Define();
        return (kernels, file.ToString()[kernels.Length..]);
    }

    /// <summary>Prints one kernel of a family into its file, with nothing that users can link to.</summary>
    internal static void PrintKernel(CFile file, SumProgram kernel, string prefix)
    {
        var printer = new CPrinter(file, kernel, prefix);
        printer.DefineKernels();
        printer.Define();
    }

    private void Declare() => _file.Declare($"{_program.Process}", _numbers, types: [], _tables, _functions);

    private string[] Opening(CFunction sum) =>
        _file.Dispatches && !sum.Forwards ? [.. _looped.Opening, CDispatch.HandOver(sum)] : _looped.Opening;

    /// <summary>The arithmetic. It needs nothing that users see, so a file of another language can hold it apart.</summary>
    private void DefineKernels() => _file.Definitions(() =>
    {
        _file.Runtime(CRuntime.Lanes);
        _file.Comments("KERNELS", KernelNotes.Introduction, CRoutine.Spelling);
        Dictionary<RoutineInstance, string[]> headings = RoutineInstance.Headings(_program);
        foreach (RoutineInstance instance in _instances)
        {
            if (headings.TryGetValue(instance, out string[]? heading))
                _file.Comments(heading);
            _looped.PrintFor(instance);
            Define(instance);
        }
    });

    private void Define(RoutineInstance instance) =>
        new CRoutine(_file.Writer, _prefix, instance, _file.Precision, _notes[instance.Routine]).Print();

    private void Define() => _file.Definitions(() =>
    {
        RoutineInstance[] widePoints = RoutineInstance.OfWidePoints(_program);
        bool isPublic = !_program.ServesChannels;
        if (isPublic)
            _file.Define(_numbers);
        foreach (Table table in _tables)
            _file.Define(_prefix, table, isPublic && table.Summary is not null);
        _file.Runtime(CRuntime.Drivers);
        if (widePoints.Length > 0)
        {
            _file.Runtime(CRuntime.WidePoint);
            _file.Paragraph("#ifdef CG_WIDE_POINT");
            foreach (RoutineInstance instance in widePoints)
                Define(instance);
            _file.Paragraph("#endif");
        }
        if (_hasOrderings)
            _file.Runtime(CRuntime.Orderings);
        if (_hasRelations)
            _file.Runtime(CRuntime.Relations);
        if (_looped.ArePacked)
        {
            _file.Runtime(CRuntime.Unpacking);
            _looped.PrintText();
        }
        if (_file.Dispatches)
            DefineForAvx2(widePoints);
        _file.Paragraph([.. _sums.SelectMany(sum => sum.Shared)]);
        if (!isPublic)
            _file.Paragraph([.. _functions.SelectMany(function => NativeText.Continued($"static {function.Signature};"))]);
        foreach (CFunction function in _functions)
            _file.Define(function, isPublic);
        if (_file.IsBare && _looped.Opening is [var unpack])
        {
            _file.Comments("The tables are unpacked on loading, so that no process is forked in the middle of it.");
            _file.Writer.Line($"__attribute__((constructor)) static void {_prefix}_start(void) {{ {unpack} }}");
        }
    });

    private void DefineForAvx2(RoutineInstance[] widePoints)
    {
        var code = new SourceWriter();
        RoutineInstance[] instances = [.. _instances, .. widePoints];
        CFunction[] members = [.. _sums.SelectMany(sum => sum.Functions()).Where(member => !member.Forwards)];
        foreach (RoutineInstance instance in instances)
            new CRoutine(code, _prefix, instance, _file.Precision, _notes[instance.Routine]).Print();
        code.Lines(_sums.SelectMany(sum => sum.Shared));
        foreach (CFunction member in members)
            member.Define(code, "CG_CALLED ");
        CDispatch.Print(
            _file.Writer,
            string.Join('\n', CRuntime.Lanes, CRuntime.Drivers, widePoints is [] ? "" : CRuntime.WidePoint),
            code.ToString(),
            [
                .. instances.Select(instance => $"{_prefix}_{instance.Name}"),
                .. _sums.SelectMany(sum => sum.SharedNames),
                .. members.Select(member => member.Name),
            ]);
    }
}
