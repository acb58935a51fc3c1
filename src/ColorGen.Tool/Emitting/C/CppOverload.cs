using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// The same function for C++, with a span in place of each pointer. Spans are made by conversion, so any call that the C function
/// can take still goes straight to it.
/// </summary>
internal sealed class CppOverload(CFunction function)
{
    /// <summary>Whether a function has an array of numbers to check.</summary>
    public static bool Suits(CFunction function) =>
        function.Parameters.Any(parameter => !IsPassedOn(parameter) && parameter.Number != CNumber.Letter);

    public IEnumerable<string> Lines()
    {
        if (function.InCpp is { } own)
            return ["", .. own];
        IEnumerable<string> lines = Definition(function.Returns, function.Parameters, [
            $"return {function.Name}(",
            .. function.Parameters.Select((parameter, k) =>
                $"    {Argument(parameter)}{(k < function.Parameters.Count - 1 ? "," : ");")}"),
        ]);
        if (function.Parameters[^1] is not { Number: CNumber.Complex, Access: CAccess.Written, Name: "result" })
            return lines;
        CParameter[] inputs = [.. function.Parameters.SkipLast(1)];
        return lines.Concat(Definition("std::complex<double>", inputs, [
            "std::complex<double> result;",
            $"const int status = {function.Name}({List(inputs.Select(input => input.Name))}, &result);",
            "return status == 0 ? result : std::complex<double>(NAN, NAN);",
        ]));
    }

    private IEnumerable<string> Definition(string returns, IEnumerable<CParameter> parameters, string[] body) =>
    [
        "",
        .. Continued($"inline {returns} {function.Name}({List(parameters.Select(Declaration))})"),
        "{",
        .. body.Select(line => "    " + line),
        "}",
    ];

    private static string Declaration(CParameter parameter)
    {
        string element = parameter.Number == CNumber.Complex ? "std::complex<double>" : parameter.Type;
        return IsPassedOn(parameter)
            ? parameter.Declaration
            : $"cg_span<{Qualifier(parameter)}{element}> {parameter.Name}";
    }

    private static bool IsPassedOn(CParameter parameter) => parameter is { Access: CAccess.Value } or { Number: CNumber.Channel };

    private static string Qualifier(CParameter parameter) => parameter.Access == CAccess.Read ? "const " : "";

    private string Argument(CParameter parameter)
    {
        if (IsPassedOn(parameter))
            return parameter.Name;
        string array = parameter is { Span.Span.IsQuarkLoop: true, Size: > 0 }
            ? $"{parameter.Name}.quark_loop({(function.Has("nf") ? "nf" : "1")})"
            : parameter.Name;
        return $"{array}.checked<{Qualifier(parameter)}{parameter.Type}>"
            + $"(\"{function.Name}: {parameter.Name}\", {Needed(parameter)})";
    }

    /// <summary>The length of an array and, if it has two dimensions, the length of the one that runs fastest.</summary>
    private string Needed(CParameter array)
    {
        string size = array.SizeIn is { } member ? $"channel->{member}" : $"{array.Size}";
        string rows = array.SizeIn is null ? $"{size}LL" : $"1LL * {size}";
        string gaps = array.SizeIn is null ? $"{array.Size - 1}LL" : $"({size} - 1LL)";
        return array switch
        {
            { LengthIn: { } length } => length,
            _ when array.Size == 0 || !function.IsForMany(array) => size,
            _ when function.Has("helicities") => $"{rows} * helicities, {size}",
            { Access: CAccess.Read } when function.Has("stride") => $"points == 0 ? 0 : {gaps} * stride + points, stride, true",
            _ => $"{rows} * points, points",
        };
    }
}
