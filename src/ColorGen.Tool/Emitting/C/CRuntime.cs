using System.Security.Cryptography;
using System.Text;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The fixed part of emitted C: the files of the folder <c>Runtime</c>, each of which needs those before it.</summary>
internal static class CRuntime
{
    /// <summary>What kernels need: vector types, and the arguments that they take.</summary>
    public static string Lanes => Guarded("LANES", "lanes.c");

    /// <summary>What checks arguments, finds scratch space and runs kernels over points.</summary>
    public static string Drivers => Guarded("DRIVERS", "memory.c", "point.c", "sweep.c", "batch.c", "split.c", "lookups.c");

    /// <summary>What only kernels for one point on 256 bits need.</summary>
    public static string WidePoint => Guarded("WIDE_POINT", "wide_point.c");

    /// <summary>What reads <see cref="Core.Printing.PackedText"/>.</summary>
    public static string Unpacking => Guarded("UNPACKING", "unpack.c");

    /// <summary>What quadruple precision needs before all else.</summary>
    public static string Quad => Guarded("QUAD", "quad.c");

    /// <summary>What works out the slots of a basis that is too long to list.</summary>
    public static string Orderings => Guarded("ORDERINGS", "orderings.c");

    /// <summary>What gives the tree of any ordering.</summary>
    public static string Relations => Guarded("RELATIONS", "relations.c");

    /// <summary>What finds a family's channel, and puts numbers in its order of the legs.</summary>
    public static string Channels => Guarded("CHANNELS", "channels.c");

    /// <summary>What the prototypes give the lengths of their arrays with.</summary>
    public static string Lengths => Resource.Read("lengths.c");

    /// <summary>What the overloads for C++ take their arrays as.</summary>
    public static string Spans => Guarded("SPANS", "span.hpp");

    /// <summary>Eight hexadecimal digits that tell one text from another.</summary>
    public static string Fingerprint(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4);

    // With the fingerprint in the guard, files from two versions of the tool cannot run on each other's runtime.
    private static string Guarded(string part, params string[] files)
    {
        string text = string.Join("\n\n", files.Select(Resource.Read)), guard = $"CG_{part}_{Fingerprint(text)}";
        return $"""
            // What follows is the same for every process, and several emitted files may share it.
            #ifndef {guard}
            #define {guard}

            {text}

            #endif
            """;
    }
}
