using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>Lanes that hold four complex numbers of one point.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuartetLanes<TVector> : ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>One slot of an input, four times.</summary>
    static abstract TVector Repeat(ref byte input, nint slot);

    /// <summary>The complex numbers at four places that follow each other in a table, and count doubles from the start.</summary>
    static abstract TVector Collect<T>(ref T start, ref int places);

    /// <summary>Four complex numbers, counted from the start.</summary>
    static abstract TVector Assemble<T>(ref T start, nint a, nint b, nint c, nint d);

    /// <summary>A factor for each of the four complex numbers.</summary>
    static abstract TVector Factors(double a, double b, double c, double d);

    /// <summary>Eight constants from <paramref name="index"/> on.</summary>
    static abstract TVector Factors(ref byte constants, nint index);
}
