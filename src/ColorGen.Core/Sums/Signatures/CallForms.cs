namespace ColorGen.Core.Sums.Signatures;

/// <summary>The members that run one sum.</summary>
[Flags]
public enum CallForms
{
    None = 0,

    /// <summary>Name: one point. Every sum has it.</summary>
    Point = 1,

    /// <summary>NameSum: the total over helicities.</summary>
    Helicities = 2,

    /// <summary>NameBatch, with and without a stride. Result k of point p goes to [k * points + p].</summary>
    Batch = 4,

    /// <summary>NameBatch on real and imaginary parts that lie apart, in double and in single precision.</summary>
    SplitBatch = 8,

    /// <summary>What an integrator loops over comes in these.</summary>
    Many = Point | Helicities | Batch,
}
