using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static ColorGen.Kernels.Simd;
using V = System.Runtime.Intrinsics.Vector128<float>;

namespace ColorGen.Kernels;

internal readonly struct Single128 : ILanes<V>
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
    public static V Scale(double factor, V a) => a * Vector128.Create((float)factor);

    [MethodImpl(Inline)]
    public static V AddScaled(V sum, double factor, V a) =>
        Vector128.MultiplyAddEstimate(a, Vector128.Create((float)factor), sum);

    [MethodImpl(Inline)]
    public static V TimesI(V a) => Vector128.Shuffle(a, Vector128.Create(1, 0, 3, 2)) * Vector128.Create(-1f, 1, -1, 1);

    [MethodImpl(Inline)]
    public static ref byte Constants(Tables tables) =>
        ref Unsafe.As<float, byte>(ref MemoryMarshal.GetArrayDataReference(tables.Singles));

    [MethodImpl(Inline)]
    public static V Constant(ref byte constants, nint index) =>
        Vector128.Create(Unsafe.Add(ref Unsafe.As<byte, float>(ref constants), index));
}
