using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>Arithmetic on a vector of real lanes. Each member compiles to an instruction or two.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>a + b.</summary>
    static abstract TVector Add(TVector a, TVector b);

    /// <summary>a − b.</summary>
    static abstract TVector Subtract(TVector a, TVector b);

    /// <summary>a·b.</summary>
    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>sum + a·b.</summary>
    static abstract TVector AddProduct(TVector sum, TVector a, TVector b);

    /// <summary>factor·a.</summary>
    static abstract TVector Scale(double factor, TVector a);

    /// <summary>sum + factor·a.</summary>
    static abstract TVector AddScaled(TVector sum, double factor, TVector a);

    /// <summary>i·a, where neighbouring lanes are a real and an imaginary part.</summary>
    static abstract TVector TimesI(TVector a);

    /// <summary>The constants of <paramref name="tables"/> in the lanes' precision.</summary>
    static abstract ref byte Constants(Tables tables);

    /// <summary>One of those constants in every lane.</summary>
    static abstract TVector Constant(ref byte constants, nint index);
}

/// <summary>Lanes of doubles, which hold interleaved complex numbers as they lie in memory.</summary>
internal interface IComplexLanes<TVector> : ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>Stores the sum of each pair of neighbouring lanes.</summary>
    static abstract void StorePairSums(TVector a, ref double results);

    /// <summary>Loads complex numbers that lie <paramref name="stride"/> bytes apart.</summary>
    static abstract TVector LoadApart(ref byte first, nint stride);
}
