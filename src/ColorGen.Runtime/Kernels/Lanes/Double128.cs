using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ColorGen.Kernels.Simd;
using V = System.Runtime.Intrinsics.Vector128<double>;

namespace ColorGen.Kernels;

internal readonly struct Double128 : IComplexLanes<V>
{
    [MethodImpl(Inline)]
    public static V Add(V a, V b) => a + b;

    [MethodImpl(Inline)]
    public static V Subtract(V a, V b) => a - b;

    [MethodImpl(Inline)]
    public static V Multiply(V a, V b) => a * b;

    [MethodImpl(Inline)]
    public static V AddProduct(V sum, V a, V b) => Vector128.MultiplyAddEstimate(a, b, sum);

    [MethodImpl(Inline)]
    public static V Scale(double factor, V a) => a * Vector128.Create(factor);

    [MethodImpl(Inline)]
    public static V AddScaled(V sum, double factor, V a) => Vector128.MultiplyAddEstimate(a, Vector128.Create(factor), sum);

    [MethodImpl(Inline)]
    public static V TimesI(V a) => Vector128.Shuffle(a, Vector128.Create(1, 0)) * Vector128.Create(-1.0, 1);

    [MethodImpl(Inline)]
    public static ref byte Constants(Tables tables) => ref tables.Doubles;

    [MethodImpl(Inline)]
    public static V Constant(ref byte constants, nint index) =>
        Vector128.Create(Unsafe.Add(ref Unsafe.As<byte, double>(ref constants), index));

    [MethodImpl(Inline)]
    public static void StorePairSums(V a, ref double results) => results = Vector128.Sum(a);

    [MethodImpl(Inline)]
    public static V LoadApart(ref byte first, nint stride) => Unsafe.ReadUnaligned<V>(ref first);
}
