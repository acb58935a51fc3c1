using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ColorGen.Benchmarks.Baselines;

/// <summary>Compiles dense.cpp for this processor when it is first needed, and calls into it.</summary>
internal static unsafe partial class DenseLibrary
{
    private static Lazy<nint> Library { get; } = new(Load);

    /// <summary>How many doubles the processor's widest vector holds.</summary>
    public static int VectorWidth => Avx512F.IsSupported ? 8 : Avx.IsSupported ? 4 : 2;

    /// <summary>Which of its kernels OpenBLAS runs, if it has been loaded. The environment can force a slow one.</summary>
    public static string? BlasKernel => Library.IsValueCreated
        ? Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)NativeLibrary.GetExport(Library.Value, "openblas_get_corename"))())
        : null;

    public static Action Bind(string function, DenseArguments arguments)
    {
        nint address = NativeLibrary.GetExport(Library.Value, function);
        return () =>
        {
            DenseArguments copy = arguments;
            ((delegate* unmanaged<DenseArguments*, void>)address)(&copy);
        };
    }

    private static nint Load()
    {
        if (OperatingSystem.IsWindows())
            throw new BenchmarkException("The native baselines need Linux or macOS, with a C++ compiler and OpenBLAS.");

        // These options let the compiler reorder sums. -ffast-math would also switch off subnormals for the whole process.
        string folder = Path.Combine(AppContext.BaseDirectory, "Baselines"), library = Path.Combine(folder, "dense.so");
        string[] options =
        [
            "-std=c++17", "-O3", "-shared", "-fPIC", "-ffp-contract=fast", "-fassociative-math", "-fno-signed-zeros",
            "-fno-trapping-math", $"-DVECTOR_WIDTH={VectorWidth}",
            .. X86Base.IsSupported ? ["-march=native", "-mprefer-vector-width=512"] : (string[])["-mcpu=native"],
        ];
        try
        {
            string compiler = Environment.GetEnvironmentVariable("CXX") ?? "c++";
            Shell.Run(compiler, [.. options, Path.Combine(folder, "dense.cpp"), "-o", library, "-lopenblas"]);
        }
        catch (BenchmarkException failure)
        {
            throw new BenchmarkException($"The baselines need a C++ compiler and OpenBLAS (libopenblas-dev). {failure.Message}");
        }

        // OpenBLAS reads these as it loads. It falls back to a slow kernel on a processor that is newer than itself.
        _ = SetEnvironment("OPENBLAS_NUM_THREADS", "1", overwrite: 1);
        if (Avx2.IsSupported)
            _ = SetEnvironment("OPENBLAS_CORETYPE", Avx512F.IsSupported ? "SkylakeX" : "Haswell", overwrite: 0);
        return NativeLibrary.Load(library);
    }

    // .NET keeps its own copy of the environment, which native code does not see.
    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetEnvironment(string name, string value, int overwrite);
}
