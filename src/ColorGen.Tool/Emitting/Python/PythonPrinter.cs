using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.C;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;
using static ColorGen.Tool.Emitting.Python.PythonFunction;
using static ColorGen.Tool.Emitting.Python.PythonModule;

namespace ColorGen.Tool.Emitting.Python;

/// <summary>
/// Prints a program as one Python module. It does no arithmetic of its own: it holds the emitted C as a string, compiles that
/// on first use, and wraps each of its functions for arrays.
/// </summary>
internal sealed class PythonPrinter
{
    private readonly PythonModule _module;
    private readonly SourceWriter _writer;
    private readonly SumProgram _program;
    private readonly StaticData _data;
    private readonly List<PythonFunction> _functions = [];

    private PythonPrinter(SumProgram program, string name)
    {
        (_program, _module, _data) = (program, new(name), new StaticData(program));
        _writer = _module.Writer;
        foreach ((Sum sum, Kernel kernel) in program.Sums)
            _functions.Add(OfSum(sum, [.. new CSum(program, name, sum, kernel).Functions()], sum.HasShortForm));
        var lookUps = new CLookUps(name);
        if (_data.Trees is { } trees)
        {
            CFunction? ofPairing = trees.Lines > 1 ? lookUps.TreeOfPairing(trees) : null;
            _functions.AddRange(OfTrees(lookUps.TreeOfOrdering(trees), ofPairing, hasPairings: trees.PairingCount > 1));
        }
        if (program.Flows is { Ends.Length: var flows, Starts.Length: var legs })
        {
            CFunction tags = lookUps.FlowTags(flows, legs, _data.ComputedFlows);
            _functions.AddRange(OfFlows(lookUps.PickFlow(flows), tags, program.Process));
        }
    }

    private IEnumerable<string> Names =>
    [
        .. _data.Numbers().Select(constant => constant.Name),
        .. _program.Lists.Select(list => Snake(list.Role.Name)),
        .. _program.Bases.Select(basis => Snake(basis.Name) + "_basis"),
        .. _functions.SelectMany(function => function.Names),
    ];

    public static string Print(SumProgram program, string name)
    {
        var printer = new PythonPrinter(program, name);
        (string kernels, string functions) = CPrinter.PrintBare(program, name);
        printer._module.Introduce(Header.Lines(program), printer.Names);
        printer.PrintSizesAndLists();
        foreach (PythonFunction function in printer._functions)
            function.PrintPython(printer._writer);
        printer._writer.Lines("", "", "# The arithmetic, in C. The rest of the source is at the end.");
        printer._writer.Line($"_ARITHMETIC = r\"\"\"\n{kernels}\"\"\"");
        printer._module.PrintRuntime();
        printer._module.PrintSource("_ARITHMETIC + ", functions, printer._functions);
        printer.PrintBases();
        return printer._writer.ToString();
    }

    private void PrintSizesAndLists()
    {
        _module.PrintNumbers(_data.Numbers());
        foreach ((ListRole role, IReadOnlyList<int> numbers) in _program.Lists)
        {
            IEnumerable<string> entries = numbers.Select(number => Numbers.Whole(number));
            string type = role.Fields is [] ? "int" : $"tuple[{List(role.Fields.Select(_ => "int"))}]";
            entries = role.Fields is [] ? entries : entries.Chunk(role.Width).Select(Tuple);
            _module.Collection($"{Snake(role.Name)}: tuple[{type}, ...] = (", entries, ")");
            _writer.Line(Described(role.Summary));
        }
    }

    private void PrintBases()
    {
        foreach (NamedBasis named in _program.Bases)
        {
            string basis = Snake(named.Name), kind = KindOf(named.Basis);
            BasisTables? own = _data.Bases.FirstOrDefault(own => own.Name == basis);
            IEnumerable<string> widths = (own?.Tables ?? [])
                .Where(table => table.Summary is not null && table.Values.Count > 0)
                .Select(table => $"\"{table.Name[(basis.Length + 1)..]}\": {table.Columns ?? 1}");
            if (own is { HasOrdering: true })
                widths = widths.Prepend($"\"legs\": {own.Partons}");
            _writer.Lines("", $"{basis}_basis: _Basis = {(own?.Computed is null ? "_Basis" : "_SortedBasis")}(");
            string name = $"{_module.Name}_{basis}";
            _writer.Lines($"    _kernel.library, \"{name}\", {named.Basis.Count}, \"{kind}\", {{{List(widths)}}}", ")");
            _writer.Line(Described(named.Summary));
        }
    }
}
