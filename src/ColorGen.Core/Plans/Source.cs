using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>Where values lie. A slot of any space holds lanes: the real and imaginary parts of one or more points.</summary>
public enum Space { Input0, Input1, Input2, Input3, Work, Output }

/// <summary>A slot times a weight, and perhaps times a run-time parameter such as nf, and perhaps times i.</summary>
public readonly record struct Source(
    Space Space, int Slot, Real Weight, int Parameter = Source.NoParameter, bool TimesI = false)
{
    public const int NoParameter = -1;

    public Source(Space Space, int Slot, long Weight = 1, int Parameter = NoParameter, bool TimesI = false)
        : this(Space, Slot, (Real)Weight, Parameter, TimesI)
    {
    }

    /// <summary>What is left without the slot and the weight: sources of one kind are read by the same code.</summary>
    public Source Kind => this with { Slot = 0, Weight = Real.One };

    public Source Times(Real factor) => this with { Weight = Weight * factor };
}
