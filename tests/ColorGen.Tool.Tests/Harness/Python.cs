namespace ColorGen.Tool.Tests.Harness;

/// <summary>Runs Python on a request that is emitted as the module <c>sums</c>.</summary>
internal static class Python
{
    public static string Program => NumPy.Interpreter;

    /// <summary>Runs a script, with warnings as errors. Without flags, the kernel is compiled as for a user.</summary>
    public static Command Run(Folder folder, string request, string script, string flags, string name = "sums")
    {
        string program = Program;
        folder.Write($"{name}.py", Colorgen.Run($"emit {request} --name {name} --language python").Succeeded());
        return folder.Run(
            "env", $"COLORGEN_CACHE={folder["cache"]}", $"COLORGEN_CFLAGS={flags}", $"PYTHONPATH={folder.Root}",
            "OPENBLAS_NUM_THREADS=1", program, "-B", "-W", "error", script);
    }

    /// <summary>A script that makes calls as a user would. It reads input.bin and writes output.bin.</summary>
    public static string Driver(IEnumerable<Call> calls) => $"""
        import numpy as np
        import sums

        numbers = np.fromfile("input.bin")
        found = []

        def read(length, dtype, *shape):
            global numbers
            taken, numbers = numbers[:length], numbers[length:]
            return taken.view(dtype).reshape(shape)

        def keep(results, batch):
            for result in results if isinstance(results, tuple) else [results]:
                found.append(np.ascontiguousarray(np.moveaxis(result, 0, -1) if batch else result).ravel().view(float))

        {string.Join('\n', calls.Select(Line))}
        np.concatenate(found).tofile("output.bin")

        """;

    private static string Dtype(Numbers array) => array.Kind == Kind.Complex ? "complex" : "float";

    // Python has no batch forms: a batch is an array with an axis of points.
    private static string Line(Call call)
    {
        string[] name = call.Name.Split("_batch");
        string[] arguments = [.. call.Arguments.Select(argument => argument switch
        {
            Real(var value) => $"{value:R}",
            Integer(var value) => $"{value}",
            Numbers { Values: not null } array =>
                $"read({array.Length}, {Dtype(array)}, {string.Join(", ", array.Shape.Reverse())})"
                    + (array.Filled is { } points ? $".T[:{points}]" : ""),
            _ => null,
        }).OfType<string>()];
        bool isSplit = name is [_, not ("" or "_strided")];
        return $"keep(sums.{name[0]}({string.Join(isSplit ? " + 1j * " : ", ", arguments)}), {name.Length > 1})";
    }
}
