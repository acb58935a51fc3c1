using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>One generated sum, written once for every lane type and memory layout.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>How many vectors it writes.</summary>
    static abstract int OutputSize { get; }

    /// <summary>How many vectors of scratch space it needs.</summary>
    static abstract int WorkSize { get; }

    /// <summary>Whether it multiplies by i, and so needs real and imaginary parts in neighbouring lanes.</summary>
    static abstract bool MixesParts { get; }

    /// <summary>Whether the sum also has an <see cref="IWidePointKernel"/>.</summary>
    static virtual bool HasWidePoint => false;

    /// <summary>The results of one point by that kernel, for the drivers of several points.</summary>
    static virtual void RunWidePoint(in Arguments arguments, Span<double> results) => throw new NotSupportedException();

    /// <summary>Evaluates as many points as a vector holds, from <paramref name="point"/> on.</summary>
    static abstract void Run<TVector, TLanes, TLayout>(in Arguments arguments, nint point, ref TVector output, ref TVector work)
        where TVector : unmanaged
        where TLanes : ILanes<TVector>
        where TLayout : ILayout<TVector>;
}
