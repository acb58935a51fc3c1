using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static ColorGen.Kernels.Simd;
using V = System.Runtime.Intrinsics.Vector512<float>;

namespace ColorGen.Kernels;

internal readonly struct Single512 : ILanes<V>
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
    public static V Scale(double factor, V a) => a * Vector512.Create((float)factor);

    [MethodImpl(Inline)]
    public static V AddScaled(V sum, double factor, V a) =>
        Vector512.MultiplyAddEstimate(a, Vector512.Create((float)factor), sum);

    [MethodImpl(Inline)]
    public static V TimesI(V a) =>
        Vector512.Shuffle(a, Vector512<int>.Indices ^ Vector512<int>.One) * Vector512.Create(Vector128.Create(-1f, 1, -1, 1));

    [MethodImpl(Inline)]
    public static ref byte Constants(Tables tables) =>
        ref Unsafe.As<float, byte>(ref MemoryMarshal.GetArrayDataReference(tables.Singles));

    [MethodImpl(Inline)]
    public static V Constant(ref byte constants, nint index) =>
        Vector512.Create(Unsafe.Add(ref Unsafe.As<byte, float>(ref constants), index));
}
