using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ColorGen.Kernels.Simd;
using V = System.Runtime.Intrinsics.Vector512<double>;

namespace ColorGen.Kernels;

internal readonly struct Double512 : IComplexLanes<V>
{
    [MethodImpl(Inline)]
    public static V Add(V a, V b) => a + b;

    [MethodImpl(Inline)]
    public static V Subtract(V a, V b) => a - b;

    [MethodImpl(Inline)]
    public static V Multiply(V a, V b) => a * b;

    [MethodImpl(Inline)]
    public static V AddProduct(V sum, V a, V b) => Vector512.MultiplyAddEstimate(a, b, sum);

    [MethodImpl(Inline)]
    public static V Scale(double factor, V a) => a * Vector512.Create(factor);

    [MethodImpl(Inline)]
    public static V AddScaled(V sum, double factor, V a) => Vector512.MultiplyAddEstimate(a, Vector512.Create(factor), sum);

    [MethodImpl(Inline)]
    public static V TimesI(V a) =>
        Vector512.Shuffle(a, Vector512<long>.Indices ^ Vector512<long>.One) * Vector512.Create(Vector128.Create(-1.0, 1));

    [MethodImpl(Inline)]
    public static ref byte Constants(Tables tables) => ref tables.Doubles;

    [MethodImpl(Inline)]
    public static V Constant(ref byte constants, nint index) =>
        Vector512.Create(Unsafe.Add(ref Unsafe.As<byte, double>(ref constants), index));

    [MethodImpl(Inline)]
    public static void StorePairSums(V a, ref double results)
    {
        V parts = Vector512.Shuffle(a, Vector512.Create(0, 2, 4, 6, 1, 3, 5, 7));
        (parts.GetLower() + parts.GetUpper()).StoreUnsafe(ref results);
    }

    [MethodImpl(Inline)]
    public static V LoadApart(ref byte first, nint stride) => Double256.LoadApart(ref first, stride).ToVector512Unsafe()
        .WithUpper(Double256.LoadApart(ref Unsafe.Add(ref first, 2 * stride), stride));
}
