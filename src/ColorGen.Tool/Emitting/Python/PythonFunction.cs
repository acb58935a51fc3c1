using ColorGen.Core.Printing;
using ColorGen.Core.Processes;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.C;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Python;

/// <summary>
/// A C function of one point, as a Python function of any number of points. Python checks and converts the arguments, and a few
/// lines of C hand them to the function, or to its batch form. One that takes a channel becomes a method of it.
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

    private bool IsMethod => point.Parameters[0].Number == CNumber.Channel;

    private CParameter[] Given => _arguments[(IsMethod ? 1 : 0)..];

    private string Entry => point.Name + "_each";

    private string ResultType => _results is [var only] ? ArrayType(only) : $"tuple[{List(_results.Select(ArrayType))}]";

    /// <param name="sum">The sum.</param>
    /// <param name="forms">Its C functions, of which that for one point is the first.</param>
    /// <param name="hasShortForm">Whether its quark loops are always empty.</param>
    /// <param name="isPartial">Whether some channels of a family lack it.</param>
    public static PythonFunction OfSum(Sum sum, CFunction[] forms, bool hasShortForm, bool isPartial = false)
    {
        string formula = sum.Signature.Formula + "." + (sum.Signature.Formula.Contains('>') ? " " + Signature.Notation : "");
        return new(Snake(sum.UniqueName), forms[0], sum.Summary, formula)
        {
            Batch = forms.FirstOrDefault(form => form.Name == forms[0].Name + "_batch"),
            HasTotal = sum.CallForms.HasFlag(CallForms.Batch),
            Defaults = hasShortForm ? new() { ["nf"] = "0.0" } : [],
            Refusal = isPartial ? $"This sum needs {sum.Signature.Needs}." : null,
        };
    }

    /// <summary>The trees of any ordering, from those of the two C functions that there are.</summary>
    public static IEnumerable<PythonFunction> OfTrees(CFunction? ofOrdering, CFunction? ofPairing, bool hasPairings)
    {
        const string Legs = "legs must hold every coloured leg once";
        const string Summary = "The tree of any ordering of the coloured legs. It is zero if quark lines cross.";
        if (ofOrdering is not null)
        {
            yield return new("tree_of_ordering", ofOrdering, Summary)
            {
                Refusal = Legs + (hasPairings ? ". If several pairings of the quarks fit, use tree_of_pairing." : "."),
            };
        }
        if (ofPairing is not null)
        {
            yield return new("tree_of_pairing", ofPairing, Summary, "antiquarks is as a slot has it.")
            {
                Refusal = Legs + ", and antiquarks must be those of a slot.",
            };
        }
    }

    /// <summary>The functions for flows, if there are any.</summary>
    public static IEnumerable<PythonFunction> OfFlows(CFunction? pick, CFunction? tags, Process process)
    {
        if (pick is null || tags is null)
            yield break;
        const string Pick = "Picks a flow by its weight, with a random number in [0, 1]. It is -1 if all weights are zero.";
        yield return new("pick_flow", pick, Pick)
        {
            Refusal = "Weights must be finite and not negative, and random must lie between 0 and 1.",
        };
        const string Tags = "A flow's Les Houches tags for each leg, from 501; 0 means none. incoming marks the incoming legs.";
        yield return new("flow_tags", tags, Tags)
        {
            Defaults = { ["incoming"] = Tuple(process.Legs.Select(leg => $"{leg.Incoming}")) },
        };
    }

    /// <summary>A docstring, which a user's structure or a formula cannot end early.</summary>
    public static IEnumerable<string> Docstring(IEnumerable<string> lines)
    {
        string[] safe = [.. lines.SelectMany(CommentText.Lines).Select(line => line.Replace("\\", "\\\\").Replace('"', '\''))];
        return ["\"\"\"" + safe[0], .. safe[1..], "\"\"\""];
    }

    public static string Tuple(IEnumerable<string> items) => items.Count() == 1 ? $"({items.Single()},)" : $"({List(items)})";

    public void PrintPython(SourceWriter writer)
    {
        IEnumerable<string> shapes = Given.Select(argument => $"{argument.Name}: {Describe(argument)}.")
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
            IEnumerable<string> kinds = _results.Select(result => $"({Dtype(result)}, {Tuple(Shape(result, "self."))})");
            writer.Line($"function = _kernel.library().{Entry}");
            writer.Line($"results = _run(function, arguments, [{List(kinds)}]{(Refusal is null ? "" : ", refusal")})");
            writer.Line($"return cast(\"{ResultType}\", {(_results.Length > 1 ? "tuple(results)" : "results[0]")})");
        });
        if (!HasTotal)
            return;
        string call = $"{(IsMethod ? "self." : "")}{name}({List(Given.Select(argument => argument.Name))})";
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
        int required = Given.TakeWhile(argument => !Defaults.ContainsKey(argument.Name) && !IsOptionalLoop(argument)).Count();
        string parameters = List(Given.Select((argument, k) => argument.Name + (k < required ? ": ArrayLike"
            : Defaults.TryGetValue(argument.Name, out string? value) ? $": ArrayLike = {value}"
            : ": ArrayLike | None = None")).Prepend("self").Skip(IsMethod ? 0 : 1));
        string ending = $") -> {ResultType}:", heading = $"def {function}({parameters}{ending}";
        writer.Lines(IsMethod ? [""] : ["", ""]);
        writer.Lines([.. heading.Length <= Width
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
        string size = argument.SizeIn is { } member ? "self." + member : $"{argument.Size}";
        if (argument.Number == CNumber.Channel)
            return "self._argument";
        if (IsOptionalLoop(argument))
            return $"_quark_loop(\"{argument.Name}\", {argument.Name}, {size}, {(HasNf ? "nf" : "None")})";
        string start = $"\"{argument.Name}\", {argument.Name}, {Dtype(argument)}";
        string length = argument.LengthIn is null ? size : "None";
        return argument.Access == CAccess.Value
            ? $"_scalar({start}{(Bounds(argument, "self.") is var (first, last) ? $", ({first}, {last})" : "")})"
            : $"_vector({start}, {length}{(argument.IsShared ? ", _SETTING" : "")})";
    }

    private static string Describe(CParameter parameter)
    {
        string noun = parameter.Number switch { CNumber.Complex => "complex", CNumber.Integer => "whole", _ => "real" };
        string order = parameter.Span?.Span.Basis is { } basis ? $", in the order of {Snake(basis.Name)}_basis" : "";
        string bounds = Bounds(parameter) is var (first, last) ? $", from {first} to {last}" : "";
        return $"{noun}, of shape ({List(["...", .. Shape(parameter)])}){order}{bounds}";
    }

    /// <param name="parameter">An argument or a result.</param>
    /// <param name="owner">What stands before a size that the channel has.</param>
    private static string[] Shape(CParameter parameter, string owner = "") => parameter switch
    {
        { LengthIn: { } length } => [length],
        { SizeIn: { } member, Shape: [_] } => [owner + member],
        _ => [.. parameter.Shape.Select(size => $"{size}")],
    };

    private static (int First, string Last)? Bounds(CParameter parameter, string owner = "") =>
        parameter.Bounds is var (first, last) ? (first, parameter.SizeIn is { } size ? $"{owner}{size} - 1" : $"{last}") : null;

    private static string Dtype(CParameter parameter) =>
        parameter.Number switch { CNumber.Complex => "np.complex128", CNumber.Integer => "np.intc", _ => "np.float64" };

    private static string ArrayType(CParameter result) => $"NDArray[{Dtype(result)}]";
}
