using System.Runtime.InteropServices;

namespace ColorGen.Tool.Tests.Harness;

/// <summary>A C, C++ or Fortran compiler at its strictest, with a request emitted under the name <c>sums</c>.</summary>
/// <param name="line">
/// The compiler, and any options besides the standard and the warnings. After <c>python</c> come those for its kernel.
/// </param>
internal sealed class Compiler(string line)
{
    private readonly string[] _words = line.Split(' ');

    public static string[] All => ["gcc", "g++", "gfortran"];

    public bool IsFortran => _words[0] == "gfortran";

    public bool IsQuad { get; init; }

    private string Extension => IsFortran ? "f90" : "c";

    private string Standard => IsFortran ? "-std=f2008" : _words[0].EndsWith('+') ? "-std=c++11" : "-std=c99";

    /// <summary>Builds a program together with the emitted file, and runs it.</summary>
    public Command Run(string request, string program)
    {
        using var folder = new Folder();
        Build(folder, request, program);
        return folder.Run(folder["driver"]);
    }

    /// <summary>What each call gives, as real numbers.</summary>
    public double[][] Run(string request, IReadOnlyList<Call> calls) =>
        [.. RunInParts(request, calls).Select(parts => parts.Where((_, k) => !IsQuad || k % 2 == 0).ToArray())];

    /// <summary>The same, but in quadruple precision each number is two doubles that add up to it.</summary>
    public double[][] RunInParts(string request, IReadOnlyList<Call> calls)
    {
        using var folder = new Folder();
        double[] input = [.. calls.SelectMany(call => call.Arguments).OfType<Numbers>().SelectMany(array => array.Values ?? [])];
        File.WriteAllBytes(folder["input.bin"], MemoryMarshal.AsBytes(input.AsSpan()));
        if (_words[0] == "python")
        {
            folder.Write("driver.py", Python.Driver(calls));
            Python.Run(folder, request, "driver.py", string.Join(' ', _words[1..])).Succeeded();
        }
        else
        {
            Build(folder, request, IsFortran ? Drivers.Fortran(calls, IsQuad) : Drivers.C(calls, IsQuad));
            folder.Run(folder["driver"]).Succeeded();
        }

        var output = new Queue<double>(MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(folder["output.bin"])).ToArray());
        int parts = IsQuad ? 2 : 1;
        Assert.Equal(calls.Sum(call => parts * call.Result.Length), output.Count);
        return [.. calls.Select(call => Enumerable.Range(0, parts * call.Result.Length).Select(_ => output.Dequeue()).ToArray())];
    }

    private void Build(Folder folder, string request, string program)
    {
        Folder.Require(_words[0]);
        string language = (IsFortran ? "fortran" : "c") + (IsQuad ? " --precision quad" : "");
        folder.Write($"sums.{Extension}", Colorgen.Run($"emit {request} --name sums --language {language}").Succeeded());
        folder.Write($"driver.{Extension}", program);
        string[] strict = [Standard, "-pedantic", "-Wall", "-Wextra", "-Werror", .. _words[1..]];
        if (!IsFortran && !program.Contains("#define SUMS_HEADER_ONLY", StringComparison.Ordinal))
        {
            folder.Run(_words[0], [.. strict, "driver.c", "-o", "driver"]).Succeeded();
            return;
        }
        folder.Run(_words[0], [.. strict, "-c", $"sums.{Extension}"]).Succeeded();
        folder.Run(_words[0], [.. strict, "-O0", $"driver.{Extension}", "sums.o", "-o", "driver"]).Succeeded();
    }
}
