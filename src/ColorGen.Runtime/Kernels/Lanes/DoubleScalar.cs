using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>Two plain doubles, for processors without vector instructions.</summary>
internal readonly record struct DoubleScalar(double Re, double Im) : IComplexLanes<DoubleScalar>
{
    public static DoubleScalar Add(DoubleScalar a, DoubleScalar b) => new(a.Re + b.Re, a.Im + b.Im);

    public static DoubleScalar Subtract(DoubleScalar a, DoubleScalar b) => new(a.Re - b.Re, a.Im - b.Im);

    public static DoubleScalar Multiply(DoubleScalar a, DoubleScalar b) => new(a.Re * b.Re, a.Im * b.Im);

    public static DoubleScalar AddProduct(DoubleScalar sum, DoubleScalar a, DoubleScalar b) => Add(sum, Multiply(a, b));

    public static DoubleScalar Scale(double factor, DoubleScalar a) => new(factor * a.Re, factor * a.Im);

    public static DoubleScalar AddScaled(DoubleScalar sum, double factor, DoubleScalar a) => Add(sum, Scale(factor, a));

    public static DoubleScalar TimesI(DoubleScalar a) => new(-a.Im, a.Re);

    public static ref byte Constants(Tables tables) => ref Double128.Constants(tables);

    public static DoubleScalar Constant(ref byte constants, nint index)
    {
        double value = Unsafe.Add(ref Unsafe.As<byte, double>(ref constants), index);
        return new(value, value);
    }

    public static void StorePairSums(DoubleScalar a, ref double results) => results = a.Re + a.Im;

    public static DoubleScalar LoadApart(ref byte first, nint stride) => Unsafe.ReadUnaligned<DoubleScalar>(ref first);
}
