using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>Spells values for one lane. Real and imaginary parts alternate in the lanes.</summary>
/// <param name="Arrays">The variables with an element for each lane; the others are scalars of one pass.</param>
/// <param name="Name">The name of each space.</param>
/// <param name="LaneType">The kind of lanes.</param>
/// <param name="Precision">That of the lanes that are not single.</param>
/// <param name="Imaginary">Whether the lane is the imaginary partner of lane <c>lane</c>.</param>
internal sealed record LaneFormula(
    ISet<string> Arrays, Func<Space, string> Name, LaneType LaneType, Precision Precision, bool Imaginary = false)
{
    /// <summary>The prefix of a table's name: the variable that owns the tables, if they are packed.</summary>
    public required string TableOwner { get; init; }

    public LaneFormula Partner => this with { Imaginary = !Imaginary };

    private string Lane => Imaginary ? "lane + 1" : "lane";

    public static string Literal(Real number, LaneType lanes, Precision precision)
    {
        const int QuadDigits = 34;
        if (lanes == LaneType.Single)
            return Numbers.Literal(NativeText.Single(number)) + "_real32";

        // A short decimal is exact in both precisions if it is a whole number of 1024ths.
        bool isShort = number.Remainder == 0 && number.Size < 1e4 && double.IsInteger(number.Size * 1024);
        return (precision == Precision.Double || isShort ? Numbers.Literal(number) : number.ToString(QuadDigits)) + "_real64";
    }

    public string Variable(string name) => Arrays.Contains(name) ? $"{name}({Lane})" : Imaginary ? $"{name}_im" : name;

    public string Target(Assignment assignment) => assignment switch
    {
        Write(var space, var slot, _) => Of(new Load(space, slot)),
        _ => Variable(LanePass.Assigned(assignment)!),
    };

    public string Of(Value value) => value switch
    {
        Zero => Literal(0),
        Variable(var name) => Variable(name),
        Load(var space, var slot) => $"{Name(space)}({Lane}, {Text(slot)})",
        Constant(var entry) => $"{TableOwner}{(LaneType == LaneType.Single ? "singles" : "constants")}_({Text(entry)})",
        Literal(var number) => Literal(number),
        Parameter(var number) => $"parameters({number})",
        Arithmetic { Operator: var kind, Operands: var operands } => Of(kind, operands),
        _ => throw new NotSupportedException(value.GetType().Name),
    };

    private string Of(Operator kind, IReadOnlyList<Value> operands) => (kind, operands) switch
    {
        (Operator.Add, [var a, var b]) => $"{Of(a)} + {Term(b)}",
        (Operator.Subtract, [var a, var b]) => $"{Of(a)} - {Term(b)}",
        (Operator.Multiply or Operator.Scale, [var a, var b]) => $"{Factor(a)} * {Factor(b)}",
        (Operator.AddScaled, [var sum, Literal({ Sign: < 0 } factor), var a]) =>
            $"{Of(sum)} - {Literal(-factor)} * {Factor(a)}",
        (Operator.AddProduct or Operator.AddScaled, [var sum, var a, var b]) => $"{Of(sum)} + {Factor(a)} * {Factor(b)}",
        (Operator.TimesI, [var a]) => Imaginary ? Partner.Factor(a) : $"(-{Partner.Factor(a)})",
        _ => throw new NotSupportedException(kind.ToString()),
    };

    /// <summary>A fraction has brackets, or it would be a division at run time.</summary>
    private string Literal(Real number) =>
        Numbers.Fraction(number, numerator => $"{numerator}_{FortranRoutine.Kind(LaneType)}") is { } fraction ? $"({fraction})"
        : number.Sign < 0 ? $"({Literal(number, LaneType, Precision)})"
        : Literal(number, LaneType, Precision);

    private string Term(Value value) =>
        value is Arithmetic { Operator: Operator.Multiply or Operator.Scale } ? Of(value) : Factor(value);

    private string Factor(Value value) => value is Arithmetic { Operator: not Operator.TimesI } ? $"({Of(value)})" : Of(value);
}
