using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Code;

/// <summary>A value of a kernel whose vectors hold four complex numbers of one point.</summary>
public abstract record QuartetValue : Value;

/// <summary>Reads single complex numbers. Those of an input lie one after another.</summary>
public abstract record QuartetLoad(Space Space) : QuartetValue;

/// <summary>One slot of an input, four times.</summary>
public sealed record Repeated(Space Space, int Slot) : QuartetLoad(Space);

/// <summary>The complex numbers at four entries of the table of indices. Those count real numbers.</summary>
public sealed record Collected(Space Space, Position Entry) : QuartetLoad(Space);

/// <summary>Four complex numbers, counted from the start of a space.</summary>
public sealed record Assembled(Space Space, EquatableList<Position> Places) : QuartetLoad(Space);

/// <summary>A factor for each of the four complex numbers.</summary>
public sealed record LaneLiterals(EquatableList<Real> Numbers) : QuartetValue;

/// <summary>Eight entries of the table of constants, one for each real lane.</summary>
public sealed record LaneConstants(Position Entry) : QuartetValue;
