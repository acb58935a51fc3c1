using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Code;

/// <summary>A whole number: Offset + an index variable, if there is one. Slots and tables are counted from 0.</summary>
public readonly record struct Position(string? Variable, int Offset = 0)
{
    public static implicit operator Position(int offset) => new(null, offset);
}

/// <summary>An expression without side effects. It is a vector of lanes, unless it says that it is a number.</summary>
public abstract record Value
{
    /// <summary>This value and all that it is made of.</summary>
    public IEnumerable<Value> Parts() => this is Arithmetic arithmetic
        ? arithmetic.Operands.SelectMany(operand => operand.Parts()).Prepend(this)
        : [this];
}

public sealed record Zero : Value;

public sealed record Variable(string Name) : Value;

public sealed record Load(Space Space, Position Slot) : Value;

/// <summary>An entry of the table of constants, in every lane.</summary>
public sealed record Constant(Position Entry) : Value;

/// <summary>A number known now. It stands only as the factor of a scaling.</summary>
public sealed record Literal(Real Number) : Value;

/// <summary>A value that differs between the two parts of a wide point's vector.</summary>
public abstract record WideValue : Value;

/// <summary>Two numbers known now: one for both lanes of the even part, and one for those of the odd part.</summary>
public sealed record WideLiteral(Real Even, Real Odd) : WideValue;

/// <summary>Four entries of the table of constants, one for each lane. The first stands at a multiple of four.</summary>
public sealed record WideConstant(Position Entry) : WideValue
{
    public const int Entries = 4;
}

/// <summary>A number that the caller gives. It stands only as the factor of a scaling.</summary>
public sealed record Parameter(int Number) : Value;

/// <summary>The operators, named as the runtime's <c>ILanes</c> names them, with their operands in order.</summary>
public enum Operator
{
    /// <summary>a + b.</summary>
    Add,

    /// <summary>a − b.</summary>
    Subtract,

    /// <summary>a·b, lane by lane.</summary>
    Multiply,

    /// <summary>sum + a·b.</summary>
    AddProduct,

    /// <summary>factor·a.</summary>
    Scale,

    /// <summary>sum + factor·a.</summary>
    AddScaled,

    /// <summary>i·a: each pair of lanes (re, im) becomes (−im, re).</summary>
    TimesI,
}

public sealed record Arithmetic(Operator Operator, EquatableList<Value> Operands) : Value
{
    public Arithmetic(Operator @operator, params Value[] operands)
        : this(@operator, new EquatableList<Value>(operands))
    {
    }
}
