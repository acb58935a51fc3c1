using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Python;

internal sealed class PythonLanguage(string name) : ILanguage
{
    private const string Keywords = """
        False None True and as assert async await break class continue def del elif else except finally for from global if import
        in is lambda nonlocal not or pass raise return try while with yield
        """;

    // A module of one of these names would be imported in place of the one that it needs.
    private const string Hiding = """
         collections contextlib ctypes dataclasses fcntl hashlib itertools math numbers numpy operator os pathlib platform random
        shlex shutil subprocess sys tempfile threading typing
        """;

    private readonly string _name = Identifier.Require("--name", name, Keywords + Hiding, StringComparer.Ordinal);

    public string Print(SumProgram program) => PythonPrinter.Print(program, _name);
}
