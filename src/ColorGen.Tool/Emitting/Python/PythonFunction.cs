using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.C;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Python;

/// <summary>
/// A C function of one point, as a Python function of any number of points. Python checks and converts the arguments, and a few
/// lines of C hand them to the function, or to its batch form.
/// </summary>
/// <param name="name">Its name in Python.</param>
/// <param name="point">The C function.</param>
/// <param name="paragraphs">What its docstring says before the arguments.</param>
internal sealed class PythonFunction(string name, CFunction point, params string[] paragraphs)
{
    // Python takes no parameter for a length, since it reads that from the array.
    private readonly CParameter[] _arguments =
    [
        .. point.Parameters.Where(parameter => parameter.Access != CAccess.Written
            && point.Parameters.All(other => other.LengthIn != parameter.Name)),
    ];

    private readonly CParameter[] _results = point.ReturnsStatus
        ? [.. point.Parameters.Where(parameter => parameter.Access == CAccess.Written)]
        : [new("result", point.Returns == "int" ? CNumber.Integer : CNumber.Real, CAccess.Written)];

    public CFunction? Batch { get; init; }

    /// <summary>Whether it also comes as a total over helicities.</summary>
    public bool HasTotal { get; init; }

    /// <summary>Python's text for the arguments that may be left out, other than closed quark loops.</summary>
    public Dictionary<string, string> Defaults { get; init; } = [];

    /// <summary>Why the C function refuses arguments, if it can for a reason that Python has not checked.</summary>
    public string? Refusal { get; init; }

    public IEnumerable<string> Names => HasTotal ? [name, name + "_sum"] : [name];

    private bool HasNf => _arguments.Any(argument => argument.Name == "nf");

    private string Entry => point.Name + "_each";

    private string ResultType => _results is [var only] ? ArrayType(only) : $"tuple[{List(_results.Select(ArrayType))}]";

    /// <summary>A docstring, which a user's structure or a formula cannot end early.</summary>
    public static IEnumerable<string> Docstring(IEnumerable<string> lines)
    {
        string[] safe = [.. lines.SelectMany(Wrap).Select(line => line.Replace("\\", "\\\\").Replace('"', '\''))];
        return ["\"\"\"" + safe[0], .. safe[1..], "\"\"\""];
    }

    public static string Tuple(IEnumerable<string> items) => items.Count() == 1 ? $"({items.Single()},)" : $"({List(items)})";

    public void PrintPython(SourceWriter writer)
    {
        IEnumerable<string> shapes = _arguments.Select(argument => $"{argument.Name}: {Describe(argument)}.")
            .Concat(_results.Select(result => $"Returns {(_results.Length > 1 ? result.Name + ": " : "")}{Describe(result)}."));
        Define(writer, name, [.. paragraphs.SelectMany(paragraph => (string[])[paragraph, ""]), .. shapes], () =>
        {
            if (_arguments.SkipWhile(argument => !IsOptionalLoop(argument)).ToArray() is [var loop, { Span: not null } next, ..])
            {
                writer.Line($"if {next.Name} is None:");
                writer.Line($"    {loop.Name}, {next.Name} = None, {loop.Name}");
            }
            writer.Line("arguments = [");
            writer.Indented(() => writer.Lines(_arguments.Select(argument => Converted(argument) + ",")));
            writer.Line("]");
            if (Refusal is not null)
                writer.Line($"refusal = \"{Refusal}\"");
            IEnumerable<string> kinds = _results.Select(result => $"({Dtype(result)}, {Tuple(Shape(result))})");
            writer.Line($"function = _kernel.library().{Entry}");
            writer.Line($"results = _run(function, arguments, [{List(kinds)}]{(Refusal is null ? "" : ", refusal")})");
            writer.Line($"return cast(\"{ResultType}\", {(_results.Length > 1 ? "tuple(results)" : "results[0]")})");
        });
        if (!HasTotal)
            return;
        string call = $"{name}({List(_arguments.Select(argument => argument.Name))})";
        Define(writer, name + "_sum", [$"The total of {name} over helicities, which are the last of the axes before the slots."],
            () => writer.Line($"return _total({call}, {_results[0].Shape.Count})"));
    }

    public void PrintC(SourceWriter writer)
    {
        PrintCall(writer, point);
        if (Batch is not null)
            PrintCall(writer, Batch);
        string many = Batch is null ? "NULL" : Batch.Name + "_call";
        writer.Gap();
        writer.Braced($"CG_EXPORT int {Entry}(const cg_array *arrays, int count, ptrdiff_t points)", () => writer.Line(
            $"return cg_each_point({point.Name}_call, {many}, arrays, count, points);"));
    }

    private void PrintCall(SourceWriter writer, CFunction function)
    {
        string call = $"{function.Name}({List(function.Parameters.Select(Passed))})";
        string result = $"*({_results[0].Type} *)at[{_arguments.Length}]";
        writer.Gap();
        writer.Braced($"static int {function.Name}_call(void *const *at, const cg_array *arrays, int points)", () =>
        {
            writer.Line("(void)arrays, (void)points;");

            // A function that returns a whole number refuses with -2.
            if (function.ReturnsStatus)
                writer.Line($"return {call};");
            else
                writer.Lines($"{result} = {call};", function.Returns == "int" ? $"return {result} == -2 ? -1 : 0;" : "return 0;");
        });
    }

    private string Passed(CParameter parameter)
    {
        int counted = Array.FindIndex(_arguments, argument => argument.LengthIn == parameter.Name);
        if (counted >= 0)
            return $"(int)arrays[{counted}].length";

        // The batch form has another name for its only output, which is therefore not found among the results.
        int place = parameter.Access == CAccess.Written
            ? _arguments.Length + Math.Max(0, Array.IndexOf(_results, parameter))
            : Array.FindIndex(_arguments, argument => argument.Name == parameter.Name);
        return place < 0 ? parameter.Name : $"{(parameter.Access == CAccess.Value ? "*" : "")}({parameter.Type} *)at[{place}]";
    }

    private void Define(SourceWriter writer, string function, string[] docstring, Action body)
    {
        // All that follows an argument with a default needs one too. The conversion refuses a None that stands for nothing.
        int required =
            _arguments.TakeWhile(argument => !Defaults.ContainsKey(argument.Name) && !IsOptionalLoop(argument)).Count();
        string parameters = List(_arguments.Select((argument, k) => argument.Name + (k < required ? ": ArrayLike"
            : Defaults.TryGetValue(argument.Name, out string? value) ? $": ArrayLike = {value}"
            : ": ArrayLike | None = None")));
        string ending = $") -> {ResultType}:", heading = $"def {function}({parameters}{ending}";
        writer.Lines(["", "", .. heading.Length <= Width
            ? [heading]
            : (string[])[$"def {function}(", .. Fill(parameters.Split(", "), ", ").Select(line => $"    {line},"), ending]]);
        writer.Indented(() =>
        {
            writer.Lines(Docstring(docstring));
            body();
        });
    }

    private bool IsOptionalLoop(CParameter argument) =>
        argument.Span is { Span.IsQuarkLoop: true } && (argument.Size == 0 || HasNf);

    private string Converted(CParameter argument)
    {
        if (IsOptionalLoop(argument))
            return $"_quark_loop(\"{argument.Name}\", {argument.Name}, {argument.Size}, {(HasNf ? "nf" : "None")})";
        string start = $"\"{argument.Name}\", {argument.Name}, {Dtype(argument)}";
        string length = argument.LengthIn is null ? $"{argument.Size}" : "None";
        return argument.Access == CAccess.Value
            ? $"_scalar({start}{(argument.Bounds is var (first, last) ? $", ({first}, {last})" : "")})"
            : $"_vector({start}, {length}{(argument.IsShared ? ", _SETTING" : "")})";
    }

    private static string Describe(CParameter parameter)
    {
        string noun = parameter.Number switch { CNumber.Complex => "complex", CNumber.Integer => "whole", _ => "real" };
        string order = parameter.Span?.Span.Basis is { } basis ? $", in the order of {Snake(basis.Name)}_basis" : "";
        string bounds = parameter.Bounds is var (first, last) ? $", from {first} to {last}" : "";
        return $"{noun}, of shape ({List(["...", .. Shape(parameter)])}){order}{bounds}";
    }

    private static string[] Shape(CParameter parameter) =>
        parameter.LengthIn is { } length ? [length] : [.. parameter.Shape.Select(size => $"{size}")];

    private static string Dtype(CParameter parameter) =>
        parameter.Number switch { CNumber.Complex => "np.complex128", CNumber.Integer => "np.intc", _ => "np.float64" };

    private static string ArrayType(CParameter result) => $"NDArray[{Dtype(result)}]";
}
