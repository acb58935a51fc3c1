using ColorGen.Core.Channels;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// Prints a family as one file of C. Each kernel is printed as for one process, but with nothing that users can link to. What
/// they call takes a channel first.
/// </summary>
internal sealed class CFamilyPrinter
{
    private const string Usage =
        "Each function takes a channel, which {0}_find sets, and then the arguments that it has for one process. The channel has "
        + "the sizes of the arrays. A sum that only some channels have fails for the others.";

    private readonly CFile _file;
    private readonly FamilyProgram _program;
    private readonly CChannels _channels;
    private readonly CFunction[] _functions;

    private CFamilyPrinter(FamilyProgram program, CFile file)
    {
        (_program, _file, _channels) = (program, file, new(new(program), file.Prefix));
        _functions =
        [
            _channels.Find,
            .. new CChannelSums(_channels).All().SelectMany(sum => sum.CallForms),
            .. new CChannelLookUps(_channels).All(),
        ];
    }

    public static string Print(FamilyProgram program, string name, Precision precision)
    {
        var file = new CFile(name, precision);
        var printer = new CFamilyPrinter(program, file);
        file.Introduce([.. FamilyHeader.Lines(program), "", Usage.Replace("{0}", name)]);
        printer.Define(withHeaders: true);
        file.Overload(printer._functions.Where(function => function != printer._functions[0]));
        return file.ToString();
    }

    /// <summary>The same without the header and the overloads, for a file of another language.</summary>
    public static string PrintBare(FamilyProgram program, string name)
    {
        var file = CFile.Bare(name);
        new CFamilyPrinter(program, file).Define(withHeaders: false);
        return file.ToString();
    }

    private void Define(bool withHeaders)
    {
        FamilyData data = _channels.StaticData;
        NamedConstant[] numbers = [.. data.Numbers(), .. data.Maxima()];
        Table[] tables = [.. data.Tables()];
        _file.Declare($"{data.Family.Line} {data.Family.Request.Flavors}", numbers, _channels.Type, tables, _functions);
        foreach ((int k, var kernel) in _program.Kernels.Index())
        {
            if (withHeaders)
                _file.Comments([.. FamilyHeader.OfKernel(_program, k)]);
            CPrinter.PrintKernel(_file, kernel, _channels.KernelPrefix(k + 1));
        }

        _file.Comments("CHANNELS");
        _file.Definitions(() =>
        {
            _file.Define(numbers);
            foreach (Table table in tables)
                _file.Define(_file.Prefix, table, isPublic: table.Summary is not null);
            string divisors = NativeText.List(data.Divisors.Select(Numbers.Literal));
            _file.Paragraph($"static const double {_file.Prefix}_divisors[] = {{{divisors}}};");
            _file.Runtime(CRuntime.Channels);
            foreach (CFunction function in _functions)
                _file.Define(function, isPublic: true);
        });
    }
}
